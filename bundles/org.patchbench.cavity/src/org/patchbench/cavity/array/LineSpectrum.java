package org.patchbench.cavity.array;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.pattern.ArrayFactor;
import org.patchbench.cavity.array.coupling.LinePiece;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.cavity.radiation.Spectrum;
import org.patchbench.core.geometry.Point;

/** What all pieces of a network's lines radiate together. Immutable. */
final class LineSpectrum implements Spectrum {
    /** In metres: pieces that line up within this share their sines. */
    private static final double GRAIN = 1e-7;

    private final ArrayFactor alongX;
    private final ArrayFactor alongY;
    private final ArrayFactor charge;

    LineSpectrum(List<LinePiece> pieces) {
        alongX = factor(pieces, piece -> piece.dipole().multiply(piece.heading().x()));
        alongY = factor(pieces, piece -> piece.dipole().multiply(piece.heading().y()));
        charge = factor(pieces, piece -> piece.monopole().multiplyPlusI());
    }

    @Override
    public Phasors spectrum(double kx, double ky) {
        return Phasors.of(alongX.at(kx, ky), new Point(1, 0))
                .plus(Phasors.of(alongY.at(kx, ky), new Point(0, 1)))
                .plus(Phasors.of(charge.at(kx, ky), new Point(kx, ky)));
    }

    private static ArrayFactor factor(List<LinePiece> all, Function<LinePiece, Complex> weight) {
        List<LinePiece> pieces =
                all.stream().filter(piece -> !weight.apply(piece).isZero()).toList();
        return new ArrayFactor(
                pieces.stream()
                        .map(piece -> new Point(
                                GRAIN * Math.round(piece.at().x() / GRAIN),
                                GRAIN * Math.round(piece.at().y() / GRAIN)))
                        .toList(),
                pieces.stream().map(weight).toList(),
                1);
    }
}
