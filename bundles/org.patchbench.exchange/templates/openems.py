#!/usr/bin/env python3
"""Solves an antenna from Patchbench with openEMS.

Run it with the Python that has openEMS (on Debian: apt install openems python3-openems). It prints the match and the
directivity, and writes S11 beside itself as a Touchstone file. Port 1 is driven; any others are terminated.
"""
import argparse
import os
import tempfile
from pathlib import Path

import numpy as np

# openEMS 0.0.35 uses names that NumPy 1.24 removed.
for alias in (float, int, complex):
    vars(np).setdefault(alias.__name__, alias)

from CSXCAD import ContinuousStructure
from openEMS import openEMS
from openEMS.physical_constants import C0, EPS0

# Lengths are in mm, with the ground at z = 0. A layer is (permittivity, loss tangent, thickness), listed upwards.
# The foil is (S/m, thickness in m). Copper lies to the left of each ring, so a clockwise ring is a hole.
MODEL = {}

START, STOP, POINTS = MODEL["sweep"]
CENTRE = (START + STOP) / 2
WAVELENGTH = C0 / CENTRE * 1e3
HEIGHT = sum(layer[2] for layer in MODEL["substrate"])
DEPTH = sum(layer[2] for layer in MODEL["feed_layers"])
RINGS = MODEL["top"] + MODEL["bottom"] + [ring[::-1] for ring in MODEL["ground_slots"]]
GUIDED = WAVELENGTH / np.sqrt(max(layer[0] for layer in MODEL["feed_layers"] + MODEL["substrate"] + MODEL["covers"]))
GROWTH = 0.35


def layers():
    """Each dielectric as (permittivity, loss tangent, bottom, top)."""
    z = -DEPTH
    for permittivity, loss, thickness in MODEL["feed_layers"] + MODEL["substrate"] + MODEL["covers"]:
        yield permittivity, loss, z, z + thickness
        z += thickness


def board():
    """Two opposite corners. An infinite board becomes one that reaches a third of a wavelength past the copper."""
    if MODEL["board"]:
        return np.array(MODEL["board"], dtype=float)
    points = np.vstack(RINGS)
    return np.array([points.min(axis=0) - WAVELENGTH / 3, points.max(axis=0) + WAVELENGTH / 3])


def edges():
    for ring in RINGS:
        yield from zip(ring, ring[1:] + ring[:1])


def straight_edges(axis):
    """Where edges lie across an axis, each with the direction in which it faces away from the copper."""
    return {(a[axis], np.sign(b[1 - axis] - a[1 - axis]) * (1 if axis == 0 else -1))
            for a, b in edges() if abs(a[axis] - b[axis]) < 1e-6}


def edge_cell(density):
    gaps = [gap for axis in (0, 1) for gap in np.diff(sorted({place for place, _ in straight_edges(axis)}))]
    return min(GUIDED / 120, HEIGHT / 3, max(min(gaps, default=GUIDED) / 2.5, GUIDED / 500)) / density


def sides(ring):
    return np.roll(ring, -1, axis=0) - np.array(ring, dtype=float)


def inset(ring, cell):
    """The corners of a ring, a third of a cell inside the copper. A staircase through them acts as the true edge."""
    inwards = sides(ring)[:, ::-1] * (-1, 1) / np.hypot(*sides(ring).T)[:, None]
    before = np.roll(inwards, 1, axis=0)
    return ring + cell / 3 * (inwards + before) / np.maximum(0.5, 1 + (inwards * before).sum(axis=1))[:, None]


def drawn(ring, cell):
    """The ring as openEMS gets it. Mesh lines cannot follow a curve, so the curve itself is drawn in."""
    slanted = abs(sides(ring)).min(axis=1) > 1e-6
    return np.where((slanted & np.roll(slanted, 1))[:, None], inset(ring, cell), ring)


def stairs(cell):
    """Even steps along each long edge at 45 degrees. Left to chance, they can shrink a corner cut by a tenth."""
    for ring in RINGS:
        corners = inset(ring, cell)
        for start, side, (across, along) in zip(corners, sides(corners), abs(sides(ring))):
            steps = int(abs(side).min() / cell)
            if steps >= 3 and abs(across - along) < 1e-3 * along:
                yield np.linspace(start, start + side, steps + 1)


def grade(fixed, sizes, largest, least):
    """Mesh lines through the fixed ones, the earlier of two close ones winning. sizes is (from, to, cell)."""
    kept = []
    for line in fixed:
        if all(abs(line - other) > least for other in kept):
            kept.append(line)
    kept.sort()
    lines = [kept[0]]
    for low, high in zip(kept, kept[1:]):
        places = np.linspace(low, high, 2001)
        cells = np.full(places.shape, largest)
        for start, stop, cell in sizes:
            cells = np.minimum(cells, cell + GROWTH * np.maximum(0, np.maximum(start - places, places - stop)))
        count = np.concatenate([[0], np.cumsum(np.diff(places) / cells[1:])])
        steps = max(1, int(np.ceil(count[-1] - 0.2)))
        lines.extend(np.interp(np.linspace(0, count[-1], steps + 1)[1:-1], count, places))
        lines.append(high)
    return np.array(lines)


def mesh(density):
    """Lines along x, y and z. A third of an edge's cell lies on the copper, which makes up for its singular field."""
    coarse, inner, fine = WAVELENGTH / 18 / density, GUIDED / 30 / density, edge_cell(density)
    vias = MODEL["pins"] + [where for kind, where in MODEL["ports"] if kind == "probe"]
    sheets = MODEL["walls"] + [where for kind, where in MODEL["ports"] if kind != "probe"]
    copper, corners, air = np.vstack(RINGS), board(), WAVELENGTH / 3
    lines = []
    for axis in (0, 1):
        exact = [a[axis] for a, b in sheets if abs(a[axis] - b[axis]) < 1e-6]
        exact += [centre[axis] + side * square(diameter) for centre, diameter in vias for side in (-1, 1)]
        thirds = [place + facing * fine * share for place, facing in sorted(straight_edges(axis))
                  if all(abs(place - other) > 1e-6 for other in exact) for share in (-1 / 3, 2 / 3)]
        sizes = [(copper[:, axis].min(), copper[:, axis].max(), inner)]
        sizes += [(place, place, fine) for place in thirds] + [(place, place, 2 * fine) for place in exact]
        sizes += [(min(a[axis], b[axis]), max(a[axis], b[axis]), 1.15 * fine) for a, b in edges()
                  if min(abs(a[0] - b[0]), abs(a[1] - b[1])) > 1e-6]
        treads = [place for flight in stairs(fine) for place in flight[:, axis]]
        ends = [corners[0, axis] - air, corners[1, axis] + air]
        lines.append(grade(exact + thirds + treads + list(corners[:, axis]) + ends, sizes, coarse, fine / 4))
    planes = [0, HEIGHT, -DEPTH] + [top for _, _, _, top in layers()]
    sizes = [(bottom, top, min(inner, (top - bottom) / 4 / density)) for _, _, bottom, top in layers() if top <= HEIGHT]
    sizes += [(z, z, fine) for z in (HEIGHT, -DEPTH)]
    return lines + [grade(planes + [-DEPTH - air, max(planes) + air], sizes, coarse, 1e-6)]


def square(diameter):
    """Half the side of the square post that has the inductance of a round one."""
    return 0.4236 * diameter


def area(ring):
    x, y = np.array(ring, dtype=float).T
    return (np.dot(x, np.roll(y, -1)) - np.dot(y, np.roll(x, -1))) / 2


def build(fdtd, structure, lines, cell):
    """Adds the materials and returns the ports."""
    (left, front), (right, back) = board()
    materials = []
    for number, (permittivity, loss, bottom, top) in enumerate(layers()):
        material = structure.AddMaterial(
            f"layer{number}", epsilon=permittivity, kappa=2 * np.pi * CENTRE * EPS0 * permittivity * loss)
        low, high = MODEL["dielectric"] if MODEL["dielectric"] and top > 1e-9 else board()
        material.AddBox([*low, bottom], [*high, top], priority=1)
        materials.append((material, top))
    foil = MODEL["foil"]
    sheet = (structure.AddConductingSheet("foil", conductivity=foil[0], thickness=foil[1]) if foil
             else structure.AddMetal("foil"))
    ground = [[(left, front), (right, front), (right, back), (left, back)]]
    for rings, z in ((MODEL["top"], HEIGHT), (MODEL["bottom"], -DEPTH),
                     (ground + [ring[::-1] for ring in MODEL["ground_slots"]], 0)):
        # A smaller ring lies over a larger one; a hole is a sheet of the dielectric next to it.
        filling = min(materials, key=lambda pair: abs(pair[1] - z))[0]
        for rank, ring in enumerate(sorted(rings, key=lambda one: -abs(area(one)))):
            (sheet if area(ring) > 0 else filling).AddPolygon(drawn(ring, cell).T, "z", z, priority=10 + rank)
    metal = structure.AddMetal("shorts")
    for (x, y), diameter in MODEL["pins"]:
        half = square(diameter)
        metal.AddBox([x - half, y - half, 0], [x + half, y + half, HEIGHT], priority=1000)
    for a, b in MODEL["walls"]:
        metal.AddBox([*a, 0], [*b, HEIGHT], priority=1000)
    ports = []
    for number, (kind, where) in enumerate(MODEL["ports"]):
        if kind == "probe":
            a, b = (np.array(where[0]) + side * square(where[1]) for side in (-1, 1))
        else:
            a, b = where
        a, b = ([lines[axis][np.argmin(abs(lines[axis] - point[axis]))] for axis in (0, 1)] for point in (a, b))
        ports.append(fdtd.AddLumpedPort(number + 1, MODEL["reference"], [*a, 0],
                                        [*b, -DEPTH if kind == "bottom" else HEIGHT], "z",
                                        1.0 if number == 0 else 0.0, priority=5))
    return ports


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--density", type=float, default=1, help="cells per length, relative to the usual")
    parser.add_argument("--threads", type=int, default=0, help="0 uses every core")
    arguments = parser.parse_args()
    output = Path(__file__).resolve().with_suffix(".openems.s1p")

    # 250 periods let a Q of 170 ring down by 40 dB. A static field can keep the energy from ever meeting the criterion,
    # and Mur's boundary turns unstable in the end.
    fdtd = openEMS(NrTS=1000000, EndCriteria=1e-5, MaxTime=250 / CENTRE)
    fdtd.SetGaussExcite(CENTRE, max(0.4 * CENTRE, 0.6 * (STOP - START)))
    fdtd.SetBoundaryCond(["MUR"] * 6)
    structure = ContinuousStructure()
    fdtd.SetCSX(structure)
    grid = structure.GetGrid()
    grid.SetDeltaUnit(1e-3)
    lines = mesh(arguments.density)
    for axis, places in zip("xyz", lines):
        grid.SetLines(axis, places)
    ports = build(fdtd, structure, lines, edge_cell(arguments.density))
    box = fdtd.CreateNF2FFBox()

    frequencies = np.linspace(START, STOP, POINTS)
    with tempfile.TemporaryDirectory() as folder:
        fdtd.Run(folder, numThreads=arguments.threads)
        for port in ports:
            port.CalcPort(folder, frequencies)
        s11 = ports[0].uf_ref / ports[0].uf_inc
        best = np.argmin(abs(s11))
        rows = "".join(f"{f:.0f} {s.real:.9f} {s.imag:.9f}\n" for f, s in zip(frequencies, s11))
        output.write_text(f"! openEMS\n# Hz S RI R {MODEL['reference']}\n{rows}", encoding="ascii")
        field = box.CalcNF2FF(folder, frequencies[best], np.arange(0.0, 181, 5), np.arange(0.0, 360, 15))
        # The run has moved into the folder, which is about to be removed.
        os.chdir(output.parent)

    print(ascii(MODEL["name"]))
    print(f"Deepest match: {20 * np.log10(abs(s11[best])):.1f} dB at {frequencies[best] / 1e6:.2f} MHz")
    if MODEL["ports"][0][0] == "probe":
        resistance = (ports[0].uf_tot / ports[0].if_tot).real
        for peak in 1 + np.flatnonzero((resistance[1:-1] > resistance[:-2]) & (resistance[1:-1] > resistance[2:])):
            print(f"Resonance: {resistance[peak]:.1f} ohm at {frequencies[peak] / 1e6:.2f} MHz")
    for number, port in enumerate(ports[1:], 2):
        print(f"S{number}1 there: {20 * np.log10(abs(port.uf_ref / ports[0].uf_inc)[best]):.1f} dB")
    print(f"Directivity there: {10 * np.log10(field.Dmax[0]):.1f} dBi")
    print(f"S11 is in {output}")


if __name__ == "__main__":
    main()
