"""Faults in a transponder's dealings with ACAS."""

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.units.interface import Emission, Request


class _NoVds(Tampered):
    def sent(self, item: Emission, request: Request) -> Emission:
        asked, frame = self.interrogation(request), self.transmission(item)
        if asked and asked.number == 16 and frame and frame.number == 16:
            return {**item, "frame": self.rebuilt(frame, MV=frame.fields["MV"] % (1 << 48))}
        return item


NO_VDS = Fault("no-vds", "Its coordination replies have 0 in VDS.", ("P35",), _NoVds)
