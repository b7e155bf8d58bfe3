package org.patchbench.model.library;

import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** A project in the bundle's {@code examples} folder. Each meets the requirements that it holds. */
public record Example(String fileName, String title, String description) {
    private static final List<Example> ALL = List.of(
            new Example(
                    "wifi-2g45-inset.patchbench",
                    "2.45 GHz patch on FR-4",
                    "An inset-fed rectangle on a common 1.6 mm board: the place to start."),
            new Example(
                    "paper.patchbench",
                    "The paper's antennas",
                    "The square and the wide patch of \"Patch Antenna Analysis Based on Resonator Model\"."),
            new Example(
                    "gps-l1-rhcp.patchbench",
                    "GPS L1, right-hand circular",
                    "A square patch with two corners cut off, fed by one probe."),
            new Example(
                    "ism-915-air.patchbench",
                    "915 MHz on air",
                    "A plate above a ground, with high gain and almost no loss."),
            new Example(
                    "circle-2g45.patchbench",
                    "Circular patch",
                    "A probe-fed disc for 2.45 GHz on a low-loss laminate."),
            new Example(
                    "aperture-5g8.patchbench",
                    "Aperture-coupled, 5.8 GHz",
                    "A patch fed through a slot in the ground, from a line on a second board."),
            new Example(
                    "u-slot-5g5.patchbench",
                    "Wide-band U-slot",
                    "One patch for 5.15 to 5.85 GHz. It needs the full-wave solver."),
            new Example(
                    "stacked-2g44.patchbench",
                    "Stacked patches",
                    "A layout of two FR-4 boards on spacers, for the whole 2.4 GHz band."),
            new Example(
                    "dual-feed-2g44.patchbench",
                    "Two feeds and a hybrid",
                    "A layout of a square patch with two probes, driven for circular polarisation."),
            new Example(
                    "lid-2g44.patchbench",
                    "Patch under a lid",
                    "A layout with the plastic lid of a housing, and a sweep of its clearance."),
            new Example(
                    "suspended-2g4-lid.patchbench",
                    "2.4 GHz band in a housing",
                    "A patch on FR-4 and spacers, within 80 × 80 × 12 mm and under a lid."),
            new Example(
                    "capacitive-5g.patchbench",
                    "5 GHz Wi-Fi, 7 dBi",
                    "A suspended patch with a capacitive probe, for 5150 to 5850 MHz."),
            new Example(
                    "gps-l1-l5.patchbench",
                    "GPS L1 and L5",
                    "Two stacked plates with two probes and a hybrid, right-handed in both bands."),
            new Example(
                    "gps-l1-ceramic.patchbench",
                    "GPS L1 on ceramic",
                    "A 25 mm block with two pins and a hybrid, on a ground of 70 mm."),
            new Example(
                    "rfid-915.patchbench",
                    "RFID reader, 8 dBic",
                    "A plate in air with two probes and a hybrid, circular from 902 to 928 MHz."),
            new Example(
                    "dual-slot-3g6.patchbench",
                    "Dual-polarised, 3.6 GHz",
                    "A patch over two slots, with 25 dB of isolation from 3400 to 3800 MHz."),
            new Example("radar-24g.patchbench", "24 GHz radar", "An inset-fed element on a thin microwave laminate."),
            new Example(
                    "array-5g8-corporate.patchbench",
                    "4 × 2 array, 5.8 GHz",
                    "Eight patches on a corporate feed, for a link with 14 dBi."),
            new Example(
                    "array-24g-series.patchbench",
                    "1 × 8 radar array, 24 GHz",
                    "A series-fed row with a Chebyshev taper and a 12° beam."),
            new Example(
                    "array-5g8-rhcp.patchbench",
                    "2 × 2 circular array, 5.8 GHz",
                    "Sequential rotation, with Wilkinson splitters behind the ground. It needs the full-wave solver."),
            new Example(
                    "array-24g-front-end.patchbench",
                    "24 GHz radar front end",
                    "One transmit and two receive columns on a four-layer board, with their isolation."),
            new Example(
                    "array-77g-column.patchbench",
                    "77 GHz radar column",
                    "Nine tapered patches on one line, with side lobes under −15 dB."));

    public static List<Example> all() {
        return ALL;
    }

    /** The one that a first start shows. */
    public static Example standard() {
        return ALL.getFirst();
    }

    public InputStream open() {
        return Objects.requireNonNull(Example.class.getResourceAsStream("/examples/" + fileName), fileName);
    }
}
