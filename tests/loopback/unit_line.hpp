// Joins a radio to transponder.py, through a socket in the file system. The radio hands over its
// bursts with a time until which it will send no others, and gets the unit's bursts until then.
#pragma once
#include <sys/socket.h>
#include <sys/un.h>

#include <cstring>

#include "cable.hpp"

class UnitLine {
  public:
    explicit UnitLine(const std::string &path) : line(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
        sockaddr_un address{AF_UNIX, {}};
        strncpy(address.sun_path, path.c_str(), sizeof address.sun_path - 1);
        for (int naps = 0; connect(line, (sockaddr *)&address, sizeof address); usleep(NAP_US))
            if (++naps > MOST_NAPS || path.size() >= sizeof address.sun_path) {
                close(line);
                throw std::runtime_error("no transponder is at " + path);
            }
    }

    ~UnitLine() { close(line); }

    void send(const Burst &burst) {
        const long long size = burst.samples.size();
        if (waiting.empty() || burst.start != sentUntil) waiting.push_back(burst);
        else waiting.back().samples.insert(waiting.back().samples.end(), burst.samples.begin(), burst.samples.end());
        sentUntil = burst.start + size;
    }

    // Takes in all that the unit sends before `time`. False if it has gone.
    // A radio sends its bursts in order, so none can come before the last that it holds.
    bool collect(long long time, long long now, double rate, std::list<Burst> &bursts) {
        if (time + EDGE_SAMPLES <= known) return true;
        known = std::max(now, sentUntil);
        std::string out;
        append(out, Head{known, (long long)waiting.size(), rate});
        for (const Burst &burst : waiting) {
            append(out, Head{burst.start, (long long)burst.samples.size(), burst.frequency});
            out.append((const char *)burst.samples.data(), burst.samples.size() * sizeof(Sample));
        }
        waiting.clear();
        for (size_t done = 0; done < out.size();) {
            const ssize_t taken = ::send(line, out.data() + done, out.size() - done, MSG_NOSIGNAL);
            if (taken < 0 && errno != EINTR) return false;
            done += std::max<ssize_t>(taken, 0);
        }
        Head all, one;
        if (!receive(&all, sizeof all)) return false;
        for (long long n = 0; n < all.count; n++) {
            if (!receive(&one, sizeof one)) return false;
            bursts.push_back({one.time, one.hz, std::vector<Sample>(one.count)});
            if (!receive(bursts.back().samples.data(), one.count * sizeof(Sample))) return false;
        }
        return true;
    }

  private:
    struct Head { // of a message: its end, its bursts and the rate. Of a burst: start, samples, frequency
        long long time, count;
        double hz;
    };
    static constexpr int NAP_US = 20000, MOST_NAPS = 3000; // while the transponder loads
    static constexpr int EDGE_SAMPLES = 256;               // by which a burst may begin before its first pulse

    static void append(std::string &out, const Head &head) { out.append((const char *)&head, sizeof head); }

    bool receive(void *place, size_t size) {
        for (size_t done = 0; done < size;) {
            const ssize_t got = recv(line, (char *)place + done, size - done, 0);
            if (got == 0 || (got < 0 && errno != EINTR)) return false;
            done += std::max<ssize_t>(got, 0);
        }
        return true;
    }

    int line;
    long long known = 0, sentUntil = 0;
    std::list<Burst> waiting;
};
