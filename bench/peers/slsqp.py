"""SciPy's SLSQP with analytic gradients on a benchmark file, restarted from random designs until it reaches a weight.

Usage: slsqp.py FILE TARGET_WEIGHT SEED areas|logarithms. Prints the processor seconds, the weight and the areas.
The clock stops at the first feasible design that is light enough, even in the middle of a descent.
The analysis shares no code with Armadura.
"""
import json
import sys
import time

import numpy as np
from scipy.linalg.lapack import dpotrf, dpotrs
from scipy.optimize import minimize

FEASIBLE = 1 + 1e-6
# Areas, and their derivatives, from the variables; then the variables from the areas.
VARIABLES = {
    "areas": (lambda x: (x, np.ones_like(x)), lambda a: a),
    "logarithms": (lambda x: (np.exp(x), np.exp(x)), np.log),
}


class Reached(Exception):
    pass


class Truss:
    def __init__(self, file):
        axes = "xyz"[: file["dimension"]]
        held = {(s["node"], axis) for s in file["supports"] for axis in s["fixed"]}
        free = [(n["id"], axis) for n in file["nodes"] for axis in axes if (n["id"], axis) not in held]
        dof = {key: d for d, key in enumerate(free)}
        at = {n["id"]: np.array([n[axis] for axis in axes], float) for n in file["nodes"]}
        members, limits = file["members"], file["limits"]
        self.group = np.array([m["group"] - 1 for m in members])
        self.length = np.array([np.linalg.norm(at[m["j"]] - at[m["i"]]) for m in members])
        self.B = np.zeros((len(members), len(free)))
        for row, m, length in zip(self.B, members, self.length):
            for axis, cosine in zip(axes, (at[m["j"]] - at[m["i"]]) / length):
                for node, sign in ((m["i"], -1), (m["j"], 1)):
                    if (node, axis) in dof:
                        row[dof[node, axis]] = sign * cosine
        self.loads = np.zeros((len(free), len(file["loadCases"])))
        for c, case in enumerate(file["loadCases"]):
            for load in case["loads"]:
                for axis in axes:
                    if (load["node"], axis) in dof:
                        self.loads[dof[load["node"], axis], c] += load["f" + axis]
        self.E = file["material"]["E"]
        self.stress = (self.E / self.length)[:, None] * self.B
        self.in_group = np.eye(self.group.max() + 1)[self.group]
        self.weight = file["material"]["density"] * self.length @ self.in_group
        allowed = {s["group"] - 1: s for s in limits["stress"]}
        self.tension, self.compression = (np.array([allowed[g][sense] for g in self.group], float) for sense in ("tension", "compression"))
        self.buckling = limits["buckling"]
        moves = limits["displacement"] or {"nodes": [], "directions": [], "limit": 1}
        self.limited = [dof[n, a] for n in moves["nodes"] for a in moves["directions"] if (n, a) in dof]
        self.limit = moves["limit"]

    def allowable_compression(self, area):
        """Per member. It takes complex areas, which gives its derivative exactly."""
        rule = self.buckling
        if rule["type"] == "euler":
            stress = rule["k"] * self.E * area / self.length**2
        else:
            slenderness = rule["K"] * self.length / (rule["a"] * area ** rule["b"])
            s = slenderness / np.sqrt(2 * np.pi**2 * self.E / rule["Fy"])
            inelastic = (1 - s**2 / 2) * rule["Fy"] / (5 / 3 + 3 * s / 8 - s**3 / 8)
            stress = np.where(s.real < 1, inelastic, 12 * np.pi**2 * self.E / (23 * slenderness**2))
        return np.where(stress.real < self.compression, stress, self.compression)

    def ratios(self, areas):
        """Demand over limit: one per member and one per limited displacement, in each load case."""
        area = areas[self.group]
        self.factor, _ = dpotrf(self.B.T @ (area[:, None] * self.stress))
        u, _ = dpotrs(self.factor, self.loads)
        self.sigma = self.stress @ u
        compression = self.compression
        if self.buckling:
            probe = self.allowable_compression(area + 1e-30j)
            compression, self.gain = probe.real, 1e30 * probe.imag / probe.real
        self.per_stress = np.where(self.sigma > 0, 1 / self.tension[:, None], -1 / compression[:, None])
        self.per_move = np.sign(u[self.limited]) / self.limit
        return np.concatenate([self.sigma * self.per_stress, u[self.limited] * self.per_move]).ravel()

    def gradients(self):
        """Of the ratios last found, by direct differentiation: K du/dA = −(dK/dA) u."""
        members, cases = self.sigma.shape
        pseudo = self.B.T @ (self.sigma[:, :, None] * self.in_group[:, None, :]).reshape(members, -1)
        du, _ = dpotrs(self.factor, -pseudo)
        groups = self.weight.size
        of_stress = (self.stress @ du).reshape(members, cases, groups) * self.per_stress[:, :, None]
        if self.buckling:
            relief = np.minimum(self.sigma, 0) * self.per_stress * self.gain[:, None]
            of_stress -= relief[:, :, None] * self.in_group[:, None, :]
        of_moves = du[self.limited].reshape(-1, cases, groups) * self.per_move[:, :, None]
        return np.concatenate([of_stress, of_moves]).reshape(-1, groups)


def search(file, target, seed, variables):
    truss, random = Truss(file), np.random.default_rng(seed)
    to_areas, from_areas = VARIABLES[variables]
    least, most = file["sizing"]["min"], file["sizing"]["max"]
    unit = np.sqrt(least * most)
    per_area = unit * truss.weight / target
    bounds = [(from_areas(least / unit), from_areas(most / unit))] * per_area.size
    last = {}

    def margins(x):
        areas = unit * to_areas(x)[0]
        ratios = truss.ratios(areas)
        last["x"] = x.copy()
        if ratios.max() <= FEASIBLE and truss.weight @ areas <= target:
            raise Reached(truss.weight @ areas, *areas)
        return 1 - ratios

    def margin_gradients(x):
        if not np.array_equal(x, last.get("x")):
            margins(x)
        return -truss.gradients() * (unit * to_areas(x)[1])

    while True:
        minimize(
            lambda x: per_area @ to_areas(x)[0],
            from_areas(random.uniform(least, most, per_area.size) / unit),
            jac=lambda x: per_area * to_areas(x)[1],
            method="SLSQP",
            bounds=bounds,
            constraints={"type": "ineq", "fun": margins, "jac": margin_gradients},
            options={"maxiter": 300, "ftol": 1e-8},
        )


def timed(file, target, seed, variables):
    start = time.process_time()
    try:
        search(file, target, seed, variables)
    except Reached as reached:
        return time.process_time() - start, *reached.args


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as source:
        benchmark = json.load(source)
    target, seed, variables = float(sys.argv[2]), int(sys.argv[3]), sys.argv[4]
    # One run first, so that SciPy's one-off costs and cold caches are not counted.
    timed(benchmark, target, 0, variables)
    print(*timed(benchmark, target, seed, variables))
