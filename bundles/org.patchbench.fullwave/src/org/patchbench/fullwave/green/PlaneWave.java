package org.patchbench.fullwave.green;

import java.util.Arrays;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.FieldVector;

/**
 * A medium's uniaxial layers as one plane wave sees them: a TM and a TE transmission line (Felsen and Marcuvitz,
 * Radiation and Scattering of Waves, ch. 2), and the sources that each kind of current puts on them. A current's
 * divergence drives one line, and its curl the other; both kinds of source are counted in units of −j/kρ.
 */
public final class PlaneWave {
    /** Stands for a perfect plane, in siemens. */
    private static final Complex SHORT_CIRCUIT = new Complex(1e15, 0);

    /** In radii of a coaxial opening: waves count as long if they change little over this distance. */
    private static final double FRILL_REACH = 2;

    final Complex overRadialSquared;
    private final Complex radialSquared;
    private final LayeredMedium medium;
    private final double wavenumber;

    /** jωμ0 and jωε0 */
    private final Complex inductive;

    private final Complex capacitive;
    private final TransmissionLine tm;
    private final TransmissionLine te;

    /** @param radial the wavenumber along the layers, in rad/m */
    public PlaneWave(LayeredMedium medium, double frequency, Complex radial) {
        this.medium = medium;
        radialSquared = radial.multiply(radial);
        overRadialSquared = radialSquared.reciprocal();
        wavenumber = Physics.wavenumber(frequency);
        inductive = new Complex(0, wavenumber * Physics.ETA0);
        capacitive = new Complex(0, wavenumber / Physics.ETA0);
        Complex[] sheets = new Complex[medium.nodes()];
        Arrays.fill(sheets, Complex.ZERO);
        for (LayeredMedium.Foil foil : medium.foils()) {
            if (foil.infinite()) {
                Metal metal = foil.metal();
                sheets[foil.node()] = metal.isPerfect()
                        ? SHORT_CIRCUIT
                        : metal.innerImpedance(frequency).reciprocal();
            }
        }
        TransmissionLine[] lines = lines(LayeredMedium.Stratum::inPlane, sheets);
        if (!medium.endless()) {
            TransmissionLine[] upright = lines(layer -> Complex.ONE, sheets);
            Arrays.setAll(lines, i -> ending(lines[i], upright[i], sheets.clone()));
        }
        tm = lines[0];
        te = lines[1];
    }

    /**
     * The horizontal field on the outermost face of the layers: its TM part for a unit of a source type along the wave, and
     * its TE part for a unit across it, anticlockwise. For a magnetic current the two are swapped. A current with no
     * direction has only the one that its divergence would.
     */
    public FieldVector outside(SourceType type, boolean over) {
        Complex ofDivergence;
        Complex ofCurl = Complex.ZERO;
        if (type.isHorizontal()) {
            ofDivergence = divergence(type).voltageOutside(over).negate();
            ofCurl = curl(type).voltageOutside(over).negate();
        } else {
            LineSource source = new LineSource(type.isMagnetic() ? te : tm);
            addUpright(source, type);
            ofDivergence =
                    source.voltageOutside(over).divide(radialSquared.sqrt()).multiplyMinusI();
        }
        return type.isMagnetic() ? new FieldVector(ofCurl, ofDivergence) : new FieldVector(ofDivergence, ofCurl);
    }

    /** What a unit of a source type's divergence drives. */
    LineSource divergence(SourceType type) {
        LineSource source = new LineSource(type.isMagnetic() ? te : tm);
        addHorizontal(source, type, type.isMagnetic() ? SourceType.VOLT.negate() : Complex.ONE, false);
        addUpright(source, type);
        return source;
    }

    /** What a unit of a horizontal source type's curl drives. A vertical one has the lines where it joins sheets instead. */
    LineSource curl(SourceType type) {
        LineSource source = new LineSource(type.isMagnetic() ? tm : te);
        addHorizontal(source, type, type.isMagnetic() ? SourceType.VOLT : Complex.ONE, false);
        return source;
    }

    /** The reaction of two vertical currents that the lines do not carry: each one's field within itself. */
    Complex local(SourceType test, SourceType source) {
        boolean magnetic = test.isMagnetic();
        Complex sum = Complex.ZERO;
        if (shape(test) instanceof SourceType.Vertical first && shape(source) instanceof SourceType.Vertical second) {
            for (int i = Math.max(first.low(), second.low()); i < Math.min(first.high(), second.high()); i++) {
                LayeredMedium.Stratum layer = medium.layers().get(i);
                Complex unit = magnetic
                        ? SourceType.VOLT.square().negate().divide(inductive)
                        : capacitive.multiply(layer.alongZ()).reciprocal();
                sum = sum.add(unit.multiply(layer.thickness() * first.meanProduct(second, i)));
            }
        }
        return sum;
    }

    private static SourceType shape(SourceType type) {
        return type instanceof SourceType.Magnetic(SourceType like) ? like : type;
    }

    /** An electric current is a shunt source, and a magnetic one is in series. */
    private void addHorizontal(LineSource source, SourceType type, Complex unit, boolean series) {
        switch (type) {
            case SourceType.Magnetic(SourceType like) -> addHorizontal(source, like, unit, true);
            case SourceType.Radiating(SourceType.Spread like) -> addHorizontal(source, like, unit, true);
            case SourceType.Horizontal(int node) -> addSheet(source, node, unit, series);
            case SourceType.Slot(int node) -> {
                source.addVoltage(node, true, unit);
                source.addVoltage(node, false, unit);
            }
            case SourceType.Spread(int low, int high) -> {
                double density = 1 / (medium.height(high) - medium.height(low));
                for (int layer = low; layer < high; layer++) {
                    if (series) {
                        source.addSeries(layer, unit, density, 0);
                    } else {
                        source.addShunt(layer, unit, density, 0);
                    }
                }
            }
            case SourceType.Vertical current -> {
                // The divergence of a meshed sheet leaves out the line where this joins it.
                for (int end : new int[] {current.low(), current.high()}) {
                    if (current.at(end) != 0 && !medium.hasInfinitePlane(end)) {
                        addSheet(
                                source,
                                end,
                                unit.multiply(end == current.low() ? -current.at(end) : current.at(end)),
                                series);
                    }
                }
            }
            default -> {
                // A frill and a voltage have nothing that flows along the layers.
            }
        }
    }

    /** A magnetic sheet lies half on each face, so that a current at its node sees the mean of the two fields. */
    private static void addSheet(LineSource source, int node, Complex unit, boolean series) {
        if (series) {
            source.addVoltage(node, true, unit.multiply(0.5));
            source.addVoltage(node, false, unit.multiply(-0.5));
        } else {
            source.addCurrent(node, unit);
        }
    }

    private void addUpright(LineSource source, SourceType type) {
        if (type instanceof SourceType.Frill frill) {
            addFrill(source, frill);
        } else if (shape(type) instanceof SourceType.Vertical current) {
            for (int layer = current.low(); layer < current.high(); layer++) {
                if (type.isMagnetic()) {
                    source.addShunt(
                            layer,
                            radialSquared.multiply(SourceType.VOLT).divide(inductive),
                            current.mean(layer),
                            current.rise(layer));
                } else {
                    Complex unit = radialSquared
                            .negate()
                            .divide(capacitive.multiply(
                                    medium.layers().get(layer).alongZ()));
                    source.addSeries(layer, unit, current.mean(layer), current.rise(layer));
                }
            }
        }
    }

    /**
     * On meshed copper a frill brings along the short waves of the current that a plane would carry, which lie close
     * round the opening where the mesh could not follow them. The long ones would run on past the copper's edge.
     */
    private void addFrill(LineSource source, SourceType.Frill frill) {
        Complex voltage = SourceType.VOLT.negate();
        source.addVoltage(frill.low(), frill.upwards(), voltage);
        if (!medium.hasInfinitePlane(frill.low())) {
            Complex shortness = radialSquared.multiply(Math.pow(FRILL_REACH * frill.radius(), 2));
            source.addCurrent(
                    frill.low(),
                    tm.admittanceToOneSide(frill.low(), frill.upwards())
                            .multiply(voltage)
                            .multiply(shortness)
                            .divide(shortness.add(1)));
        }
    }

    /** The TM and the TE line. */
    private TransmissionLine[] lines(Function<LayeredMedium.Stratum, Complex> horizontal, Complex... sheets) {
        LineSection[] ofTm = new LineSection[medium.nodes() + 1];
        LineSection[] ofTe = new LineSection[ofTm.length];
        Complex air = radialSquared.subtract(wavenumber * wavenumber).sqrt();
        ofTm[0] = new LineSection(capacitive.divide(air), air, 0, Complex.ZERO);
        ofTe[0] = new LineSection(air.divide(inductive), air, 0, Complex.ZERO);
        ofTm[ofTm.length - 1] = ofTm[0];
        ofTe[ofTe.length - 1] = ofTe[0];
        for (int i = 1; i < medium.nodes(); i++) {
            LayeredMedium.Stratum layer = medium.layers().get(i - 1);
            Complex inPlane = horizontal.apply(layer);
            Complex gamma = radialSquared
                    .subtract(inPlane.multiply(wavenumber * wavenumber))
                    .sqrt();
            Complex decay = gamma.multiply(-layer.thickness()).exp();
            ofTe[i] = new LineSection(gamma.divide(inductive), gamma, layer.thickness(), decay);
            if (!inPlane.equals(layer.alongZ())) {
                gamma = radialSquared
                        .divide(layer.alongZ())
                        .subtract(wavenumber * wavenumber)
                        .multiply(inPlane)
                        .sqrt();
                decay = gamma.multiply(-layer.thickness()).exp();
            }
            ofTm[i] = new LineSection(capacitive.multiply(inPlane).divide(gamma), gamma, layer.thickness(), decay);
        }
        return new TransmissionLine[] {new TransmissionLine(ofTm, sheets), new TransmissionLine(ofTe, sheets)};
    }

    /**
     * With a sheet in the ground's plane that makes the layers end with a finite ground. Beyond the ground the field is
     * horizontal, and over it upright, so the plane should see layers that polarise only upright. On the ground itself
     * the sheet does nothing, since there is no tangential field.
     */
    private TransmissionLine ending(TransmissionLine endless, TransmissionLine upright, Complex... sheets) {
        sheets[medium.ground()] = upright.admittance(medium.ground())
                .subtract(endless.admittance(medium.ground()))
                .divide(radialSquared.multiply(medium.blur() * medium.blur()).add(1));
        return endless.with(sheets);
    }
}
