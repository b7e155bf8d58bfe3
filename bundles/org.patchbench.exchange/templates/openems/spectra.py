# ---- From records in time to spectra

def read_dump(path):
    """The times, the field as [time, component, x, y, z], and the lines in metres."""
    with h5py.File(path) as file:
        steps = sorted(file["FieldData/TD"].values(), key=lambda step: step.attrs["time"][0])
        return (np.array([step.attrs["time"][0] for step in steps], dtype=float),
                np.array([step[()] for step in steps]).transpose(0, 1, 4, 3, 2),
                [np.array(file["Mesh"][axis], dtype=float) for axis in "xyz"])


class Transform:
    """A Fourier transform that continues its records for ever, as the damped waves that they end in.

    The waves come from Hua and Sarkar's matrix pencil. So a run need not last until a high Q has rung down.
    """

    def __init__(self, records, share):
        """Reads that share of the records that follows the pulse."""
        times = min((times for times, _ in records), key=len)
        self.step = (times[-1] - times[0]) / (len(times) - 1)
        self.first = int(np.searchsorted(times, PULSE))
        self.count = self.first + int(share * (len(times) - self.first))
        width = min(200, (self.count - self.first) // 2)
        windows = np.vstack([np.lib.stride_tricks.sliding_window_view(values[self.first:self.count], width)
                             for _, values in records])
        _, strengths, shapes = np.linalg.svd(windows.astype(float), full_matrices=False)
        # Anything weaker is the rounding of single precision.
        floor = max(1e-5 * strengths[0], 1e-6 * max(np.linalg.norm(values) for _, values in records))
        shapes = shapes[:width // 2][strengths[:width // 2] > floor].T
        ratios = np.linalg.eigvals(np.linalg.lstsq(shapes[:-1], shapes[1:], rcond=None)[0]).astype(complex)
        self.ratios = ratios[abs(ratios) < 1.01]
        self.fit = np.linalg.pinv(self.ratios ** np.arange(self.count - self.first)[:, None])

    def __call__(self, times, values, hertz):
        """Frequency takes the place of time, as the first axis."""
        turn = np.exp(-2j * np.pi * hertz * self.step)[:, None]
        weights = turn ** np.arange(self.count)
        beyond = self.ratios ** (self.count - self.first) * turn ** self.count / (1 - self.ratios * turn)
        weights[:, self.first:] += beyond @ self.fit
        return np.tensordot(weights * np.exp(-2j * np.pi * hertz * times[0])[:, None], values[:self.count], 1)


class Run:
    """What one run, with one terminal driven, has left in its folder."""

    def __init__(self, folder, terminals, share=1):
        self.folder, self.terminals = folder, terminals
        self.records = [terminal.records(folder, f"terminal{n}") for n, terminal in enumerate(terminals)]
        self.transform = Transform([record for volts, (times, amperes), _ in self.records
                                    for record in (volts, (times, amperes * MODEL["reference"]))], share)

    def state(self):
        """The voltages, and the currents into the antenna, each as [terminal, frequency]."""
        volts, amperes, coulombs = np.transpose(
            [[self.transform(*record, HERTZ) for record in records] for records in self.records], (1, 0, 2))
        corrections = [terminal.correction for terminal in self.terminals]
        return np.einsum("tfab,btf->atf", corrections, [volts, 2j * np.pi * HERTZ * coulombs - amperes])


def combine(runs):
    """Adds up the runs so that each part has its impedance, and a wave goes into one port at a time.

    `runs` goes by the number of the driven terminal, in order. Gives S as [frequency, to, from], and the weight of each run as
    [frequency, run, from].
    """
    volts, amperes = np.transpose([run.state() for run in runs.values()], (1, 3, 2, 0))
    terminals, reference = runs[0].terminals, MODEL["reference"]
    loads = np.transpose([reference + 0 * HERTZ if n < len(PORTS) else terminals[n].load for n in runs])
    sources = volts[:, list(runs)] + loads[:, :, None] * amperes[:, list(runs)]
    weights = np.linalg.inv(sources)[:, :, :sum(n < len(PORTS) for n in runs)]
    return (volts - reference * amperes)[:, :len(PORTS)] @ weights, weights
