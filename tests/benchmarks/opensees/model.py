"""A plane OpenSees model that numbers its own nodes, materials and elements."""

import os
from itertools import count

import openseespy.opensees as ops

X, Y, TURN = 1, 2, 3


class Model:
    def __init__(self):
        ops.logFile(os.devnull, "-noEcho")  # it warns of each spring whose two nodes are apart
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        ops.timeSeries("Constant", 1)
        self._tags, self._pattern = count(1), None
        # One node holds all soil springs, since each `fix` takes time in proportion to those before it.
        self.ground = self.node(0, 0)
        ops.fix(self.ground, 1, 1, 1)

    def node(self, x, y):
        ops.node(tag := next(self._tags), float(x), float(y))
        return tag

    def beam(self, start, end, axial, bending):
        ops.element("elasticBeamColumn", tag := next(self._tags), start, end, float(axial), 1.0, float(bending), 1)
        return tag

    def material(self, kind, *figures):
        ops.uniaxialMaterial(kind, tag := next(self._tags), *map(float, figures))
        return tag

    def yielding(self, stiffness, least, most, rest=0.0):
        return self.material("ElasticPP", stiffness, most / stiffness, least / stiffness, rest)

    def link(self, start, end, materials, axis=(1.0, 0.0)):
        """`materials` by direction, in axes whose x is `axis`."""
        orientation = (*axis, 0.0, -axis[1], axis[0], 0.0)
        laws = ("-mat", *materials.values(), "-dir", *materials)
        ops.element("zeroLength", tag := next(self._tags), start, end, *laws, "-orient", *orientation)
        return tag

    def analysis(self, *algorithm):
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system("ProfileSPD")
        ops.test("NormDispIncr", 1e-8, 100)
        ops.algorithm(*algorithm)
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")

    def solve(self, loads):
        """`loads` gives (Fx, Fy, M) by node, and replaces those before."""
        if self._pattern:
            ops.remove("loadPattern", self._pattern)
        self._pattern = next(self._tags)
        ops.pattern("Plain", self._pattern, 1)
        for node, load in loads.items():
            ops.load(node, *map(float, load))
        assert ops.analyze(1) == 0, "OpenSees did not converge"
