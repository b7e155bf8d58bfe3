# ---- Ports and parts, each spread over the links that lie between its two poles

# From a node along an axis. With 1 V across the poles, it has this drop, and its share of their conductance.
Link = namedtuple("Link", "axis node drop share")


def upright_links(lines, widths, start, stop):
    """Columns between two lines along z, of which `stop` is the positive pole. `widths` has the weight of each."""
    z, total = lines[2], sum(widths.values())
    drops = {k: (z[k + 1] - z[k]) / (z[start] - z[stop]) for k in range(min(start, stop), max(start, stop))}
    return [Link(2, (*node, k), drop, width / total / abs(drop))
            for node, width in widths.items() for k, drop in drops.items()]


def frame(lines, origin, along):
    """How far each node lies along a direction, and how far to its side."""
    offsets = np.stack(np.meshgrid(*lines[:2], indexing="ij"), axis=-1) - origin
    return offsets @ along, abs(offsets @ left_of(along))


def line_links(lines, sheets, line):
    """A sheet from the reference to the last nodes of the line."""
    end = np.subtract(line.a, line.b)
    along = left_of(unit(end))
    ahead, aside = frame(lines, np.add(line.a, line.b) / 2, along)
    axis = int(np.argmax(abs(along)))
    last = ((ahead > -TOLERANCE) & (ahead < np.expand_dims(np.gradient(lines[axis]), 1 - axis) * abs(along[axis]))
            & (aside < np.hypot(*end) / 2 + TOLERANCE) & sheets[line.z].nodes & sheets[line.reference].nodes)
    widths = {tuple(node): np.gradient(lines[1 - axis])[node[1 - axis]] for node in np.argwhere(last)}
    return upright_links(lines, widths, nearest(lines[2], line.reference), nearest(lines[2], line.z))


def gap_links(lines, sheets, gap):
    """An even resistive film in the gap, with the drops that a direct current gives it."""
    span, sheet = np.subtract(gap.b, gap.a), sheets[gap.z]
    ahead, aside = frame(lines, np.add(gap.a, gap.b) / 2, unit(span))
    film = (abs(ahead) < np.hypot(*span) / 2 + TOLERANCE) & (aside < gap.width / 2 + TOLERANCE)
    free = {tuple(node): number for number, node in enumerate(np.argwhere(film & ~sheet.nodes))}
    found = []
    for axis, step in enumerate(((1, 0), (0, 1))):
        first, second = np.s_[:-step[0] or None, :-step[1] or None], np.s_[step[0]:, step[1]:]
        pole = sheet.nodes & (aside < gap.width / 2 + TOLERANCE)
        crosses = pole[first] & pole[second] & (ahead[first] * ahead[second] < 0)
        loose = film & ~sheet.nodes
        used = (loose[first] & (loose | pole)[second] | pole[first] & loose[second] | crosses) & ~sheet.links[axis]
        for node in np.argwhere(used):
            squares = np.gradient(lines[1 - axis])[node[1 - axis]] / np.diff(lines[axis])[node[axis]]
            found.append((axis, tuple(node), tuple(node + step), squares))
    incidence, fixed = np.zeros((len(found), len(free))), np.zeros(len(found))
    for row, (_, start, stop, _) in enumerate(found):
        for node, sign in ((start, 1), (stop, -1)):
            if node in free:
                incidence[row, free[node]] = sign
            else:
                fixed[row] += sign * (ahead[node] > 0)
    roots = np.sqrt([link[3] for link in found])
    drops = fixed - incidence @ np.linalg.lstsq(incidence * roots[:, None], fixed * roots, rcond=None)[0]
    total = ((roots * drops) ** 2).sum()
    return [Link(axis, (*node, nearest(lines[2], gap.z)), drop, squares / total)
            for (axis, node, _, squares), drop in zip(found, drops) if total > 1e-9]


class Terminal:
    """A port or a part.

    `load` is the impedance that closes a part which openEMS cannot hold. `correction` takes voltage and current at the
    links to those at the reference plane. Both go over the sweep.
    """

    def __init__(self, lines, sheets, place, title, ohms, farads=0, load=None):
        self.lines, self.ohms, self.farads, self.load = lines, ohms, farads, load
        self.correction = np.tile(np.eye(2, dtype=complex), (POINTS, 1, 1))
        if isinstance(place, Probe):
            pin, nodes = place.pin, footprint(lines, place.pin)
            self.links = upright_links(lines, dict.fromkeys(nodes, 1), nearest(lines[2], pin.start),
                                       source_top(lines, place))
            # What the mesh makes too thick or too thin, the port's inductance makes up for.
            length = next((abs(layer.z - pin.start) for layer in passed(pin)[1:] if joins(pin, layer)), 0)
            self.correction[:, 0, 1] = 1j * HERTZ * MUE0 * length * 1e-3 * np.log(2 * wire_radius(lines, nodes) / pin.diameter)
            self.correction = coaxial_opening(pin, abs(lines[2][source_top(lines, place)] - pin.start)) @ self.correction
        else:
            self.links = (line_links if isinstance(place, Line) else gap_links)(lines, sheets, place)
        if not self.links:
            sys.exit(f"The mesh is too coarse for {title} {ascii(place.name)}. Raise --density.")
        self.capacitances = [self.capacitance(link) for link in self.links]
        nodes = np.array([link.node for link in self.links])
        self.low, self.high = nodes.min(axis=0) - 1, nodes.max(axis=0)

    def ends_of(self, link):
        return place_of(self.lines, link.node), place_of(self.lines, link.node + np.eye(3, dtype=int)[link.axis])

    def length(self, link):
        """In metres."""
        return np.diff(self.lines[link.axis])[link.node[link.axis]] * 1e-3

    def capacitance(self, link):
        """Of the space round a link, in farads. It belongs to the antenna."""
        middle, total = sum(self.ends_of(link)) / 2, 0
        others = [axis for axis in range(3) if axis != link.axis]
        for steps in itertools.product((-1, 1), repeat=2):
            half = np.zeros(3)
            for axis, step in zip(others, steps):
                half[axis] = (self.lines[axis][link.node[axis] + step] - middle[axis]) / 2
            total += abs(half[others].prod()) * permittivity_at(middle + half / 2, link.axis)
        return EPS0 * total * 1e-6 / self.length(link)

    def add(self, structure, name, driven):
        for number, (link, own) in enumerate(zip(self.links, self.capacitances)):
            start, stop = self.ends_of(link)
            value = {"R": self.ohms / link.share} if self.ohms else {"C": self.farads * link.share + own}
            structure.AddLumpedElement(f"{name}-{number}", ny=link.axis, caps=False, **value).AddBox(start, stop)
            if driven:
                # openEMS adds to the field, so a current counts for less where the capacitance is large.
                field = link.share * link.drop / (own * self.length(link)) * 1e-15
                middle = (start + stop) / 2
                structure.AddExcitation(f"source-{number}", exc_type=0, exc_val=field * np.eye(3)[link.axis]).AddBox(
                    middle - TOLERANCE, middle + TOLERANCE)
        for kind, lines in enumerate((self.lines, [middles(places) for places in self.lines])):
            structure.AddDump(name + "EH"[kind], dump_type=kind, dump_mode=0, file_type=1).AddBox(
                place_of(lines, self.low), place_of(lines, self.high))

    def records(self, folder, name):
        """Over time: the voltage, the current into the links, and the charge on their capacitance."""
        (times, electric, _), (later, magnetic, _) = (read_dump(folder / f"{name}{field}.h5") for field in "EH")
        volts = amperes = coulombs = 0
        for link, own in zip(self.links, self.capacitances):
            at = link.node - self.low
            drop = electric[(slice(None), link.axis, *at)] * self.length(link)
            volts, coulombs = volts + link.share * link.drop * drop, coulombs + link.drop * own * drop
            for sign, step, side in ((1, 1, 2), (-1, 2, 1)):
                step, side = (link.axis + step) % 3, (link.axis + side) % 3
                rise = magnetic[(slice(None), side, *at)] - magnetic[(slice(None), side, *(at - np.eye(3, dtype=int)[step]))]
                amperes = amperes + sign * link.drop * rise * np.gradient(self.lines[side])[link.node[side]] * 1e-3
        return (times, volts), (later, amperes), (times, coulombs)


def terminals_of(lines, sheets):
    """The ports, and then the parts. openEMS has no inductor, so any part but a lone R or C is a port to it."""
    reference = MODEL["reference"]
    found = [Terminal(lines, sheets, port, f"port {number}", reference) for number, port in enumerate(PORTS, 1)]
    for part in PARTS:
        s = 2j * np.pi * HERTZ
        impedance = part.ohms + s * part.henries + (1 / (s * part.farads) if part.farads else 0)
        lone = not part.henries and bool(part.ohms) != bool(part.farads)
        values = (part.ohms, part.farads) if lone else (reference, 0, impedance)
        found.append(Terminal(lines, sheets, part.gap, "the part", *values))
    return found
