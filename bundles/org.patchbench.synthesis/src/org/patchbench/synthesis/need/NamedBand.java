package org.patchbench.synthesis.need;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** A band that can be asked for by name. Those of GPS are the main lobes of their codes. */
public record NamedBand(String id, String title, Passband band) {
    private static final List<NamedBand> ALL = List.of(
            megahertz("ism-433", "433 MHz ISM", 433.05, 434.79),
            megahertz("srd-868", "868 MHz SRD, LoRa", 863, 870),
            megahertz("ism-915", "915 MHz ISM, LoRa, RFID", 902, 928),
            megahertz("gps-l5", "GPS L5", 1166.22, 1186.68),
            megahertz("gps-l2", "GPS L2C", 1226.577, 1228.623),
            megahertz("gps-l1", "GPS L1 C/A", 1574.397, 1576.443),
            megahertz("gnss-l1", "GNSS L1, B1, E1, G1", 1559, 1610),
            megahertz("iridium", "Iridium", 1616, 1626.5),
            megahertz("wifi-2g4", "2.4 GHz Wi-Fi, Bluetooth", 2400, 2483.5),
            megahertz("wifi-ch6", "Wi-Fi channel 6", 2427, 2447),
            megahertz("n78", "5G n78", 3300, 3800),
            megahertz("wifi-5g", "5 GHz Wi-Fi", 5150, 5850),
            megahertz("ism-5g8", "5.8 GHz ISM", 5725, 5875),
            megahertz("wifi-6g", "6 GHz Wi-Fi", 5925, 7125),
            megahertz("uwb-5", "UWB channel 5", 6240, 6739.2),
            megahertz("uwb-9", "UWB channel 9", 7737.6, 8236.8),
            megahertz("ism-24g", "24 GHz ISM, radar", 24_000, 24_250));

    public static List<NamedBand> all() {
        return ALL;
    }

    /**
     * Reads a name, one frequency, or two as in {@code 2400:2483.5MHz}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Passband parse(String text) {
        String typed = text.strip();
        Optional<NamedBand> named = named(typed);
        if (named.isPresent()) {
            return named.get().band;
        }
        if (typed.isEmpty() || Character.isLetter(typed.charAt(0))) {
            throw new IllegalArgumentException("\"" + typed + "\" is neither a band such as 2400:2483.5MHz nor one of "
                    + ALL.stream().map(NamedBand::id).collect(Collectors.joining(", ")) + ".");
        }
        String[] ends = typed.split(":|–|(?<![eE])(?<=.)-|\\bto\\b", 2);
        Quantity stop = Quantity.parse(ends[ends.length - 1].strip(), Kind.FREQUENCY);
        return new Passband(Quantity.parse(ends[0].strip(), stop.unit()).si(), stop.si());
    }

    /** By its id or its title. L1, L2 and L5 alone are those of GPS. */
    static Optional<NamedBand> named(String name) {
        String key = key(name);
        return ALL.stream()
                .filter(it -> List.of(key, "gps" + key).contains(key(it.id)) || key.equals(key(it.title)))
                .findFirst();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]", "");
    }

    private static NamedBand megahertz(String id, String title, double start, double stop) {
        return new NamedBand(id, title, new Passband(Math.rint(start * 1e6), Math.rint(stop * 1e6)));
    }
}
