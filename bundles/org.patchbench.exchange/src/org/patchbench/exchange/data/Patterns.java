package org.patchbench.exchange.data;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.exchange.text.Text;

/** Writes a far field for other programs. "Accepted" is the share of the incident power that the port takes. */
public record Patterns(String name, FieldSolution fields) {
    /** Degrees between samples on the sphere. */
    private static final int STEP = 2;

    private static final int THETAS = 180 / STEP + 1;
    private static final int PHIS = 360 / STEP + 1;

    /** Where a null is cut off in an MSI file, in dB. */
    private static final double DEEPEST_LOSS = 60;

    /** In watts, as in the files of CST and as HFSS assumes. */
    public static final double FFS_POWER = 0.5;

    private static final double FFD_POWER = 1;

    /** One row a direction; fields are r·E in peak volts for one incident watt. */
    public String csv(double accepted) {
        StringBuilder out = new StringBuilder("frequency_hz,theta_deg,phi_deg,directivity_dbi,gain_dbi,"
                + "realised_gain_dbi,gain_rhcp_dbic,gain_lhcp_dbic,axial_ratio_db,"
                + "e_theta_re_v,e_theta_im_v,e_phi_re_v,e_phi_im_v\n");
        double efficiency = fields.budget().efficiency();
        for (int phi = 0; phi < 360; phi += STEP) {
            for (int theta = 0; theta <= (fields.farField().radiatesBackwards() ? 180 : 90); theta += STEP) {
                FieldVector field = at(theta, phi);
                out.append(Text.number(fields.frequency(), 12) + "," + theta + "," + phi);
                DoubleStream.of(
                                field.power(),
                                field.power() * efficiency,
                                field.power() * efficiency * accepted,
                                Math.pow(field.rightHand().norm(), 2) * efficiency,
                                Math.pow(field.leftHand().norm(), 2) * efficiency)
                        .forEach(ratio -> out.append(String.format(Locale.ROOT, ",%.3f", Decibels.ofPower(ratio))));
                out.append(String.format(Locale.ROOT, ",%.3f,", field.axialRatio()))
                        .append(volts(field, accepted, ","))
                        .append('\n');
            }
        }
        return out.toString();
    }

    /** With +z at the horizon and +x up, so that an antenna polarised along x is vertical; +y is then on the right. */
    public String msi() {
        StringBuilder out = new StringBuilder("NAME " + Text.ascii(name, "") + "\n")
                .append("FREQUENCY " + Text.number(fields.frequency() / 1e6, 7) + "\n")
                .append(String.format(Locale.ROOT, "GAIN %.2f dBi\n", Decibels.ofPower(fields.gain())))
                .append("TILT MECHANICAL\n")
                .append("COMMENT Patchbench. The board stands upright, its +z axis at the horizon and +x up.\n");
        for (boolean horizontal : new boolean[] {true, false}) {
            out.append(horizontal ? "HORIZONTAL 360\n" : "VERTICAL 360\n");
            int towards = horizontal ? 90 : 180;
            for (int angle = 0; angle < 360; angle++) {
                FieldVector field = angle <= 180 ? at(angle, towards) : at(360 - angle, (towards + 180) % 360);
                double loss = -Decibels.ofPower(field.power() / fields.beam().directivity());
                out.append(String.format(Locale.ROOT, "%d %.2f\n", angle, Math.clamp(loss, 0.0, DEEPEST_LOSS)));
            }
        }
        return out.toString();
    }

    /** A CST far-field source. */
    public String ffs(double accepted) {
        double taken = FFS_POWER * accepted;
        StringBuilder out = new StringBuilder("""
            // CST Farfield Source File

            // Version:
            3.0

            // Data Type
            Farfield

            // #Frequencies
            1

            // Position
            0 0 0

            // zAxis
            0 0 1

            // xAxis
            1 0 0

            // Radiated/Accepted/Stimulated Power , Frequency
            """);
        DoubleStream.of(taken * fields.budget().efficiency(), taken, FFS_POWER, fields.frequency())
                .forEach(value -> out.append(Text.number(value, 12)).append('\n'));
        out.append("\n// >> Total #phi samples, total #theta samples\n" + PHIS + " " + THETAS + "\n\n")
                .append("// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):\n");
        for (int phi = 0; phi <= 360; phi += STEP) {
            for (int theta = 0; theta <= 180; theta += STEP) {
                out.append(phi + " " + theta + " " + volts(at(theta, phi), taken, " ") + "\n");
            }
        }
        return out.toString();
    }

    /** An HFSS far field. */
    public String ffd(double accepted) {
        StringBuilder out = new StringBuilder("0 180 " + THETAS + "\n0 360 " + PHIS + "\n")
                .append("Frequencies 1\nFrequency " + Text.number(fields.frequency(), 12) + "\n");
        for (int theta = 0; theta <= 180; theta += STEP) {
            for (int phi = 0; phi <= 360; phi += STEP) {
                out.append(volts(at(theta, phi), FFD_POWER * accepted, " ")).append('\n');
            }
        }
        return out.toString();
    }

    private FieldVector at(int theta, int phi) {
        return theta > 90 && !fields.farField().radiatesBackwards()
                ? FieldVector.ZERO
                : fields.farField().at(Math.toRadians(theta), Math.toRadians(phi));
    }

    /** Directivity is 4π |rE|² over 2 η0 times the radiated power. */
    private String volts(FieldVector field, double acceptedWatts, String separator) {
        double radiated = acceptedWatts * fields.budget().efficiency();
        FieldVector volts = field.times(Math.sqrt(Physics.ETA0 * radiated / (2 * Math.PI)));
        return Stream.of(volts.theta(), volts.phi())
                .flatMap(part -> Stream.of(part.getReal(), part.getImaginary()))
                .map(value -> String.format(Locale.ROOT, "%.6e", value))
                .collect(Collectors.joining(separator));
    }
}
