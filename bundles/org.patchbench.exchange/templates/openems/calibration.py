# ---- Line ports: the sheet that drives a line has an inductance and the line's end a capacitance, which are taken away

def plain_line(line, multiple):
    """A model of a port's line alone, on infinite layers, with that port at both ends."""
    select(MODEL)
    middle, side = np.add(line.a, line.b) / 2, unit(np.subtract(line.b, line.a))
    width, height = np.hypot(*np.subtract(line.b, line.a)), abs(line.z - line.reference)
    x, y = (middle - left_of(side) * min(width, height) / 2)[:, None]
    slabs = [slab._replace(block=None) for slab in SLABS if not slab.block or inside(slab.block, x, y).all()]
    # Long enough to part the two ends, and short enough that little is radiated.
    length = multiple * round(min(max(5 * height, 1.5 * width), guided(slabs) / 5 * CENTRE / STOP), 3)
    half = round(width / 2, 4)
    grounds = [sorted(round(np.subtract(end, middle) @ side, 4) for end in (wall.a, wall.b)) for wall in line.shorts]
    strips = [[(0, low), (length, low), (length, high), (0, high)] for low, high in [(-half, half), *grounds]]
    copper = [layer._replace(plane=layer.z != line.z, area=strips if layer.z == line.z else []) for layer in COPPER
              if layer.z in (line.z, line.reference) or layer.plane and covered(layer, x, y).all()]
    ports = [Line("", (at, -end), (at, end), line.reference, line.z,
                  [Wall((at, low), (at, high), line.reference, line.z) for low, high in grounds])
             for at, end in ((0, half), (length, -half))]
    # In place of the vias that keep the side grounds from resonating.
    fences = [min(high, low + height) if low > 0 else max(low, high - height) for low, high in grounds]
    walls = [Wall((0, at), (length, at), line.reference, line.z) for at in fences]
    return {"board": None, "slabs": slabs, "copper": copper, "ports": ports, "vias": [], "walls": walls, "holes": [], "parts": []}


def chain_matrix(folder, model, arguments):
    """Of a symmetric two-port, from one run."""
    select(model)
    (v1, v2), (i1, i2) = solve(folder, arguments)[0].state()
    even, odd = (v1 + v2) / (i1 + i2), (v1 - v2) / (i1 - i2)
    return np.transpose([[even + odd, 2 * even * odd], [2 + 0 * even, even + odd]] / (even - odd), (2, 0, 1))


def line_corrections(folder, arguments):
    """By the port's number. Lines of one and two lengths leave two ports back to back: double-delay de-embedding."""
    corrections, known = {}, {}
    for number, port in enumerate(MODEL["ports"]):
        if isinstance(port, Line):
            models = [plain_line(port, multiple) for multiple in (1, 2)]
            if repr(models) not in known:
                print(f"Calibrating port {number + 1}", flush=True)
                single, double = (chain_matrix(folder / f"line{number}-{n}", model, arguments) for n, model in enumerate(models))
                both = single @ np.linalg.inv(double) @ single
                # What the short lines radiate says little about the antenna, so only the reactances count.
                series, shunt = 1j * both[:, 0, 1].imag, 1j * both[:, 1, 0].imag
                diagonal = 1 + np.sqrt(1 + series * shunt)
                known[repr(models)] = np.transpose([[diagonal, -series], [-shunt, diagonal]] / np.sqrt(2 * diagonal), (2, 0, 1))
            corrections[number] = known[repr(models)]
    return corrections
