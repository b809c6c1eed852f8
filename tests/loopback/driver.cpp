// A SoapySDR driver with no hardware behind it. __init__.py lists its arguments.
// Its clock is the count of samples read, so nothing waits for real time.
#include <SoapySDR/Device.hpp>
#include <SoapySDR/Registry.hpp>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <memory>

#include "cable.hpp"
#include "kinds.hpp"
#include "unit_line.hpp"

using SoapySDR::Kwargs;
using SoapySDR::RangeList;
using SoapySDR::Stream;
using std::string;

static const double LOWEST_GAIN_DB[] = {-10, 0}, HIGHEST_GAIN_DB[] = {60, 50}; // transmit, receive
static const int TX = SOAPY_SDR_TX, RX = SOAPY_SDR_RX;
static const size_t MOST_WRITTEN = 1020, NOISE_SAMPLES = 65521;

class Loopback : public SoapySDR::Device {
  public:
    explicit Loopback(const Kwargs &given) : args(given), kind(kindLike(text("like", "usrp"))) {
        if (args.count("log")) log = fopen(args.at("log").c_str(), "a");
        if (args.count("play") && !(played = fopen(args.at("play").c_str(), "rb")))
            throw std::runtime_error("cannot open " + args.at("play"));
        if (args.count("cable")) cable.reset(new Cable(args.at("cable"), text("end", "a") == "a"));
        if (args.count("unit")) unit.reset(new UnitLine(args.at("unit")));
        makeNoise();
        note("make");
    }

    ~Loopback() {
        note("unmake");
        if (log) fclose(log);
        if (played) fclose(played);
    }

    string getDriverKey() const { return note("getDriverKey"), kind.driverKey; }
    string getHardwareKey() const { return note("getHardwareKey"), kind.hardwareKey; }
    size_t getNumChannels(const int way) const {
        return note("getNumChannels", way), way == RX || kind.fullScaleOut;
    }
    bool getFullDuplex(const int way, const size_t) const {
        return note("getFullDuplex", way), kind.fullDuplex;
    }
    string getNativeStreamFormat(const int way, const size_t, double &fullScale) const {
        fullScale = way == RX ? kind.fullScaleIn : kind.fullScaleOut;
        return note("getNativeStreamFormat", way), kind.format;
    }
    RangeList getFrequencyRange(const int way, const size_t) const {
        return note("getFrequencyRange", way), RangeList{{70e6, number("highest_hz", 1.7e9)}};
    }
    RangeList getSampleRateRange(const int way, const size_t) const {
        return note("getSampleRateRange", way), RangeList{{1e6, kind.fastestHz}};
    }
    RangeList getBandwidthRange(const int way, const size_t) const {
        return note("getBandwidthRange", way), RangeList{{0.2e6, 56e6}};
    }
    SoapySDR::Range getGainRange(const int way, const size_t) const {
        return note("getGainRange", way), SoapySDR::Range(LOWEST_GAIN_DB[way], HIGHEST_GAIN_DB[way]);
    }
    void setGain(const int way, const size_t, const double db) {
        note("setGain", way, db);
        if (way == RX || !args.count("stuck_gain")) gain[way] = db;
    }
    double getGain(const int way, const size_t) const { return note("getGain", way), gain[way]; }
    void setFrequency(const int way, const size_t, const double hz, const Kwargs &) {
        note("setFrequency", way, frequency[way] = hz);
    }
    double getFrequency(const int way, const size_t) const {
        return note("getFrequency", way), frequency[way];
    }
    void setSampleRate(const int way, const size_t, const double hz) {
        note("setSampleRate", way, hz);
        rate = number("only_rate_hz", hz);
    }
    double getSampleRate(const int way, const size_t) const { return note("getSampleRate", way), rate; }
    void setBandwidth(const int way, const size_t, const double hz) { note("setBandwidth", way, hz); }
    bool hasHardwareTime(const string &) const { return note("hasHardwareTime"), kind.hasClock; }
    long long getHardwareTime(const string &) const {
        return note("getHardwareTime"), kind.hasClock ? nanoseconds(now()) : 0;
    }

    Stream *setupStream(const int way, const string &format, const std::vector<size_t> &,
                        const Kwargs &) {
        note("setupStream", way, gain[way]);
        if (way == TX && !kind.fullScaleOut) throw std::runtime_error("it only receives");
        if (format != "CF32" && (way == TX || format != kind.format))
            throw std::runtime_error("no stream of " + format);
        streams[way].format = format;
        return reinterpret_cast<Stream *>(&streams[way]);
    }
    void closeStream(Stream *stream) { note("closeStream", wayOf(stream)); }
    int activateStream(Stream *stream, const int, const long long, const size_t) {
        streams[wayOf(stream)].isActive = true;
        return note("activateStream", wayOf(stream)), 0;
    }
    int deactivateStream(Stream *stream, const int, const long long) {
        streams[wayOf(stream)].isActive = false;
        return note("deactivateStream", wayOf(stream)), 0;
    }

    int readStream(Stream *, void *const *buffers, const size_t wanted, int &flags,
                   long long &timeNs, const long) {
        note("readStream", RX, position);
        if (!streams[RX].isActive) return SOAPY_SDR_TIMEOUT;
        if (position >= unplugAt) return args.count("quietly") ? SOAPY_SDR_TIMEOUT : SOAPY_SDR_STREAM_ERROR;
        if (position >= overflowAt) {
            lose(overflowAt);
            if (kind.overflow == Overflow::onRead) return SOAPY_SDR_OVERFLOW;
            if (kind.overflow == Overflow::byStatus) streams[RX].status = SOAPY_SDR_OVERFLOW;
        }
        if (position >= shortReadAt) lose(shortReadAt);
        long long count = std::min<long long>(wanted, cable ? latency() : number("most", 1e9));
        for (const long long fault : {overflowAt, shortReadAt, unplugAt})
            if (fault > position) count = std::min(count, fault - position);
        if (cable) {
            cable->promiseSilenceUntil(now());
            if (!cable->collect(position + count, bursts)) return SOAPY_SDR_STREAM_ERROR;
        }
        if (unit && !hearTheUnit(count)) return SOAPY_SDR_STREAM_ERROR;
        if (streams[RX].format == "CS16" && !played) {
            hearMostlyNoise(static_cast<int16_t *>(buffers[0]), count);
            return handOver(count, flags, timeNs);
        }
        const bool isFloat = streams[RX].format == "CF32";
        if (!isFloat) scratch.resize(count);
        Sample *heard = isFloat ? static_cast<Sample *>(buffers[0]) : scratch.data();
        if (!(count = hear(heard, position, count))) return SOAPY_SDR_STREAM_ERROR;
        if (streams[RX].format == "CS8") quantise(static_cast<int8_t *>(buffers[0]), count);
        if (streams[RX].format == "CS16") quantise(static_cast<int16_t *>(buffers[0]), count);
        return handOver(count, flags, timeNs);
    }

    int writeStream(Stream *, const void *const *buffers, const size_t offered, int &flags,
                    const long long timeNs, const long) {
        if (!streams[TX].isActive || position >= unplugAt) return SOAPY_SDR_STREAM_ERROR;
        const size_t count = std::min(offered, MOST_WRITTEN);
        if (!inBurst) {
            const bool isTimed = (flags & SOAPY_SDR_HAS_TIME) && kind.late != Late::ignored;
            writeAt = isTimed ? std::llround((timeNs - EPOCH_NS) * rate / 1e9) : now();
            isLate = writeAt < now() || ++burstsBegun == number("late_burst", 0);
            note(isLate ? "lateBurst" : "burst", TX, writeAt);
            if (isLate && kind.late == Late::onWrite) return SOAPY_SDR_TIME_ERROR;
            if (isLate) streams[TX].status = SOAPY_SDR_TIME_ERROR;
        }
        note("writeStream", TX, count);
        inBurst = !(count == offered && (flags & SOAPY_SDR_END_BURST));
        const Sample *samples = static_cast<const Sample *>(buffers[0]);
        if (!isLate && args.count("loop_loss_db")) bursts.push_back(sent(samples, count, "loop_loss_db"));
        if (!isLate && cable) cable->send(sent(samples, count, "cable_loss_db"));
        if (!isLate && unit) unit->send(sent(samples, count, "cable_loss_db"));
        writeAt += count;
        return count;
    }

    int readStreamStatus(Stream *stream, size_t &, int &, long long &, const long) {
        const int way = wayOf(stream), status = streams[way].status;
        note("readStreamStatus", way);
        if (way == RX ? kind.overflow != Overflow::byStatus : kind.late == Late::ignored)
            return SOAPY_SDR_NOT_SUPPORTED;
        streams[way].status = SOAPY_SDR_TIMEOUT;
        return status;
    }

  private:
    static constexpr long long NEVER = 1LL << 62, EPOCH_NS = 7000000000; // no clock starts at zero

    string text(const char *key, const char *usual) const { return args.count(key) ? args.at(key) : usual; }
    double number(const char *key, double usual) const { return args.count(key) ? std::stod(args.at(key)) : usual; }
    int wayOf(Stream *stream) const { return stream == reinterpret_cast<const Stream *>(&streams[RX]) ? RX : TX; }
    long long nanoseconds(long long time) const { return EPOCH_NS + std::llround(time * 1e9 / rate); }
    long long latency() const { return std::llround(number("latency_us", 1000) * rate / 1e6); }
    long long now() const { return position + latency(); } // the radio is ahead of its reader

    void note(const char *call, int way = -1, double value = 0) const {
        if (!log) return;
        fprintf(log, "%s %s %.17g\n", call, way == TX ? "tx" : way == RX ? "rx" : "-", value);
        fflush(log);
    }

    void makeNoise() {
        const double each = args.count("noise_dbfs") ? std::pow(10, number("noise_dbfs", 0) / 20) : 0;
        unsigned long long state = 1;
        const auto uniform = [&] {
            state = state * 6364136223846793005ULL + 1442695040888963407ULL;
            return ((state >> 40) + 0.5) / (1 << 24);
        };
        noise.resize(NOISE_SAMPLES);
        for (size_t n = 0; each && n < NOISE_SAMPLES; n++) {
            const double size = each * std::sqrt(-std::log(uniform()));
            noise[n] = std::polar(size, 2 * M_PI * uniform());
        }
    }

    int handOver(long long count, int &flags, long long &timeNs) {
        flags = kind.hasClock ? SOAPY_SDR_HAS_TIME : 0;
        timeNs = nanoseconds(kind.clockIsTrue ? position : delivered);
        position += count;
        delivered += count;
        bursts.remove_if([&](const Burst &burst) { return endOf(burst) <= position; });
        return count;
    }

    static long long endOf(const Burst &burst) { return burst.start + burst.samples.size(); }

    bool hearTheUnit(long long count) {
        std::list<Burst> more;
        if (!unit->collect(position + count, now() + count, rate, more)) return false;
        const float scale = more.empty() ? 0 : std::pow(10, -number("unit_loss_db", 0) / 20);
        for (Burst &burst : more)
            for (Sample &sample : burst.samples) sample *= scale;
        bursts.splice(bursts.end(), more);
        return true;
    }

    // The same samples as `hear` and `quantise` give, but only those of a burst are worked out.
    void hearMostlyNoise(int16_t *out, long long count) {
        if (wholeNoise.empty()) {
            scratch = noise;
            wholeNoise.resize(2 * NOISE_SAMPLES);
            quantise(wholeNoise.data(), NOISE_SAMPLES);
        }
        repeat(wholeNoise.data(), 2 * sizeof(int16_t), out, position, count);
        for (const Burst &burst : bursts) {
            const long long first = std::max(position, burst.start);
            const long long size = std::min(endOf(burst), position + count) - first;
            if (size <= 0 || !isInBand(burst)) continue;
            scratch.resize(size);
            hear(scratch.data(), first, size);
            quantise(out + 2 * (first - position), size);
        }
    }

    static void repeat(const void *ring, size_t each, void *out, long long first, long long count) {
        for (long long done = 0, size; done < count; done += size) {
            const long long from = (first + done) % NOISE_SAMPLES;
            size = std::min<long long>(count - done, NOISE_SAMPLES - from);
            memcpy((char *)out + done * each, (const char *)ring + from * each, size * each);
        }
    }

    bool isInBand(const Burst &burst) const { return std::abs(burst.frequency - frequency[RX]) < rate / 2; }

    void lose(long long &plan) {
        const long long count = number("lose", 1000);
        if (played) fseek(played, 2 * count, SEEK_CUR);
        position += count;
        plan = NEVER;
    }

    Burst sent(const Sample *samples, size_t count, const char *loss) const {
        const double gainDb = (gain[TX] - LOWEST_GAIN_DB[TX]) * number("gain_slope", 1);
        const float scale = std::pow(10, (gainDb - number(loss, 0)) / 20);
        Burst burst{writeAt + (long long)number("delay_samples", 0), frequency[TX], {samples, samples + count}};
        if (const float steps = args.count("tx_bits") ? std::pow(2, number("tx_bits", 0) - 1) : 0)
            for (Sample &sample : burst.samples)
                sample = Sample(std::rint(sample.real() * steps), std::rint(sample.imag() * steps)) / steps;
        for (Sample &sample : burst.samples) sample *= scale;
        return burst;
    }

    // Fewer than `count` only where the played file ends.
    long long hear(Sample *heard, long long first, long long count) {
        repeat(noise.data(), sizeof(Sample), heard, first, count);
        if (played) {
            std::vector<unsigned char> raw(2 * count);
            count = fread(raw.data(), 2, count, played);
            for (long long n = 0; n < count; n++)
                heard[n] += Sample(raw[2 * n] - 127.5f, raw[2 * n + 1] - 127.5f) / 128.0f;
        }
        const float scale = std::pow(10, (gain[RX] - LOWEST_GAIN_DB[RX]) / 20);
        for (const Burst &burst : bursts) {
            const long long end = isInBand(burst) ? std::min(endOf(burst), first + count) : 0;
            for (long long n = std::max(first, burst.start); n < end; n++)
                heard[n - first] += burst.samples[n - burst.start] * scale;
        }
        return count;
    }

    template <typename Whole> void quantise(Whole *out, long long count) const {
        const float *parts = reinterpret_cast<const float *>(scratch.data());
        const float most = kind.fullScaleIn;
        for (long long n = 0; n < 2 * count; n++)
            out[n] = std::lrint(std::max(-most, std::min(most - 1, parts[n] * most)));
    }

    const Kwargs args;
    const Kind &kind;
    FILE *log = nullptr, *played = nullptr;
    std::unique_ptr<Cable> cable;
    std::unique_ptr<UnitLine> unit;
    struct {
        string format;
        bool isActive = false;
        int status = SOAPY_SDR_TIMEOUT;
    } streams[2];
    // A radio keeps the gain that the last program left, so this one starts at its highest.
    double gain[2] = {HIGHEST_GAIN_DB[0], HIGHEST_GAIN_DB[1]}, frequency[2] = {0, 0}, rate = 1e6;
    long long position = 0, delivered = 0, writeAt = 0, burstsBegun = 0;
    long long overflowAt = number("overflow_at", NEVER), shortReadAt = number("short_read_at", NEVER),
              unplugAt = number("unplug_at", NEVER);
    bool inBurst = false, isLate = false;
    std::list<Burst> bursts;
    std::vector<Sample> noise, scratch;
    std::vector<int16_t> wholeNoise;
};

static SoapySDR::KwargsList find(const Kwargs &args) {
    // Only when it is asked for by name, so that it never stands in for a real radio.
    return args.count("driver") ? SoapySDR::KwargsList{args} : SoapySDR::KwargsList{};
}

static SoapySDR::Device *make(const Kwargs &args) { return new Loopback(args); }

static SoapySDR::Registry registered("modespec_loopback", &find, &make, SOAPY_SDR_ABI_VERSION);
