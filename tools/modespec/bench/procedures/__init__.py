"""The procedures. Every `Procedure` in a module of this package is found by `bench.catalogue`."""
