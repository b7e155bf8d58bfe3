# ---- Running

# S has settled if it moves by less than this without the last quarter of the ringing.
SETTLED = 0.005


def simulate(folder, lines, sheets, terminals, driven, periods, threads, pattern):
    fdtd = openEMS(NrTS=10 ** 9, EndCriteria=1e-30, MaxTime=PULSE + periods / CENTRE, OverSampling=3)
    fdtd.SetGaussExcite(CENTRE, SPREAD)
    absorber = f"PML_{ABSORBER_CELLS}"
    fdtd.SetBoundaryCond([absorber] * 4 + ["PEC" if SHIELDED else absorber, absorber])
    structure = ContinuousStructure()
    fdtd.SetCSX(structure)
    structure.GetGrid().SetDeltaUnit(1e-3)
    for axis, places in zip("xyz", lines):
        structure.GetGrid().SetLines(axis, places)
    add_dielectrics(structure, lines)
    add_metal(structure, lines, sheets)
    if pattern:
        add_faces(structure, lines)
    for number, terminal in enumerate(terminals):
        terminal.add(structure, f"terminal{number}", number == driven)
    folder.mkdir(parents=True)
    before = os.getcwd()
    fdtd.Run(str(folder), numThreads=threads)
    os.chdir(before)


def reflecting(runs):
    """The ports that return enough to move S11. Their resistor lies behind the correction, so it is no perfect match."""
    weights = combine(runs)[1][:, :, 0].T
    volts, amperes = sum(run.state() * weight for run, weight in zip(runs.values(), weights))
    incoming, outgoing = (volts + side * MODEL["reference"] * amperes for side in (1, -1))
    return {n for n in range(1, len(PORTS)) if abs(incoming[n] * outgoing[n]).max() > SETTLED}


def solve(scratch, arguments, corrections=None):
    """The runs, by their driven terminal. They are made longer until S has settled.

    Without the corrections of its line ports, the model is a calibration line, of which one run is enough.
    """
    antenna, lines = corrections is not None, mesh(arguments.density)
    sheets = sheets_of(lines)
    terminals = terminals_of(lines, sheets)
    for number, correction in (corrections or {}).items():
        terminals[number].correction = correction
    driven = {0} | {n for n, terminal in enumerate(terminals) if terminal.load is not None}
    driven |= set(range(len(PORTS))) if antenna and arguments.all_ports else set()
    print(f"The mesh has {' x '.join(str(len(places)) for places in lines)} lines", flush=True)
    for periods in (7, 25, 80, 250):
        def run(n):
            folder = scratch / f"{periods}-{n}"
            simulate(folder, lines, sheets, terminals, n, periods, arguments.threads, pattern=antenna)
            return Run(folder, terminals)

        runs = {n: run(n) for n in driven}
        while antenna and (more := reflecting(runs) - set(runs)):
            runs.update({n: run(n) for n in more})
        runs = dict(sorted(runs.items()))
        shorter = {n: Run(whole.folder, terminals, share=0.75) for n, whole in runs.items()}
        change = abs(combine(runs)[0] - combine(shorter)[0]).max()
        print(f"Runs of {periods} periods: {len(runs)}. S still moves by {change:.4f}", flush=True)
        if change < SETTLED:
            return runs
    sys.exit("S has not settled, so nothing is written.")
