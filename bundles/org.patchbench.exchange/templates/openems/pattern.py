# ---- The pattern

def faces():
    """Of the box round the antenna, each as axis and side. An infinite plane cuts any box, unless it is its floor."""
    return [(axis, side) for axis in range(3) for side in (-1, 1) if BOARD or SHIELDED and (axis, side) != (2, -1)]


def add_faces(structure, lines):
    low, high = (np.array([places[index] for places in lines]) for index in (ABSORBER_CELLS + 2, -ABSORBER_CELLS - 3))
    if SHIELDED:
        low[2] = LEVELS[0]
    for number, (axis, side) in enumerate(faces()):
        start, stop = low.copy(), high.copy()
        start[axis] = stop[axis] = (low if side < 0 else high)[axis]
        for kind, field in enumerate("EH"):
            structure.AddDump(f"face{number}{field}", dump_type=kind, dump_mode=1, file_type=1,
                              opt_resolution=[WAVELENGTH / 30] * 3).AddBox(start, stop)


def directivity(runs, weights, hertz):
    """In dBi over theta and phi, from the equivalent currents on the box."""
    theta, phi = np.meshgrid(np.radians(np.arange(0, 181, 3)), np.radians(np.arange(0, 360, 10)), indexing="ij")
    towards = np.stack([np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)], axis=-1)
    far = 0
    for number, (axis, side) in enumerate(faces()):
        currents = []
        for field in "EH":
            total = 0
            for run, weight in zip(runs.values(), weights):
                times, values, lines = read_dump(run.folder / f"face{number}{field}.h5")
                total = total + weight * run.transform(times, values, np.array([hertz]))[0]
            currents.append(np.cross(side * np.eye(3)[axis], total, axisb=0))
        phases = [np.exp(2j * np.pi * hertz / C0 * towards[..., [n]] * places)
                  * (np.diff(np.r_[places[0], middles(places), places[-1]]) if n != axis else 1)
                  for n, places in enumerate(lines)]
        magnetic, electric = (np.einsum("tpx,tpy,tpz,xyzc->tpc", *phases, current) for current in currents)
        far = far + np.cross(towards, MUE0 * C0 * np.cross(towards, electric) - magnetic)
    if SHIELDED:
        far = far + far[::-1] * (-1, -1, 1)
    intensity = (abs(far) ** 2).sum(axis=-1)
    with np.errstate(divide="ignore"):
        return 10 * np.log10(intensity / np.average(intensity, weights=np.sin(theta)) * (2 if SHIELDED else 1))


def print_pattern(pattern):
    caveat = "" if BOARD else ", or more: the surface waves of infinite layers count as radiated"
    print(f"Directivity there: {pattern.max():.1f} dBi{caveat}")
    if BOARD:
        print(f"Front to back there: {pattern[0, 0] - pattern[-1, 0]:.1f} dB")
