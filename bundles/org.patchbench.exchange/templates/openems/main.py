# ---- Results

def write_touchstone(path, s):
    """A two-port goes by columns on one line; any other by rows, with at most four numbers on a line."""
    text = f"! openEMS\n# Hz S RI R {MODEL['reference']}\n"
    for frequency, matrix in zip(HERTZ, s):
        rows = [matrix.T.ravel()] if len(matrix) == 2 else matrix
        text += f"{frequency:.0f} " + "".join(" ".join(f"{value.real:.9f} {value.imag:.9f}" for value in row[n:n + 4]) + "\n"
                                              for row in rows for n in range(0, len(row), 4))
    path.write_text(text, encoding="ascii")
    print(f"{'S11' if s.shape[1] == 1 else 'S'} is in {path}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--density", type=float, default=1, help="cells per length, relative to the usual")
    parser.add_argument("--threads", type=int, default=0, help="0 uses every core")
    parser.add_argument("--all-ports", action="store_true", help="drive each port in turn, and write the whole S matrix too")
    arguments = parser.parse_args()
    if not 0.25 <= arguments.density <= 20:
        parser.error("--density must be between 0.25 and 20")
    script = Path(__file__).resolve()

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        corrections = line_corrections(folder, arguments)
        select(MODEL)
        runs = solve(folder, arguments, corrections)
        s, weights = combine(runs)
        s11 = s[:, 0, 0]
        best = np.argmin(abs(s11))
        print(ascii(MODEL["name"]))
        print(f"Deepest match: {20 * np.log10(abs(s11[best])):.1f} dB at {HERTZ[best] / 1e6:.2f} MHz")
        if isinstance(PORTS[0], Probe):
            resistance = MODEL["reference"] * ((1 + s11) / (1 - s11)).real
            for peak in 1 + np.flatnonzero((resistance[1:-1] > resistance[:-2]) & (resistance[1:-1] > resistance[2:])):
                print(f"Resonance: {resistance[peak]:.1f} ohm at {HERTZ[peak] / 1e6:.2f} MHz")
        for number, value in enumerate(s[best, 1:, 0], 2):
            print(f"S{number}1 there: {20 * np.log10(abs(value)):.1f} dB")
        if faces():
            print_pattern(directivity(runs, weights[best, :, 0], HERTZ[best]))
        else:
            print("The directivity needs a board, or a whole ground under everything.")
    write_touchstone(script.with_suffix(".openems.s1p"), s[:, :1, :1])
    if arguments.all_ports and len(PORTS) > 1:
        write_touchstone(script.with_suffix(f".openems.s{len(PORTS)}p"), s)


if __name__ == "__main__":
    main()
