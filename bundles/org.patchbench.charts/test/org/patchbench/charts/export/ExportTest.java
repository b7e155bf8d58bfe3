package org.patchbench.charts.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.patchbench.charts.catalog.Antennas;
import org.patchbench.charts.catalog.KnownResult;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.draw.ColourScale;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.core.solver.Result;
import org.w3c.dom.Document;

class ExportTest {
    private static final String HOSTILE = "=1+1 <b>&\"x\",\n\u0001]]>";

    private final Result result = KnownResult.linear();
    private final PlotInput input =
            PlotInput.of(new Source(result), new Source(HOSTILE, KnownResult.asFullWave(result)));

    @Test
    void everyPlotIsWellFormedSvgWhateverItsLabels() throws Exception {
        for (PlotKind kind : PlotKind.values()) {
            Document svg = parse(new PlotExport(build(kind), 640, 420).toSvg());
            assertThat(svg.getElementsByTagName("path").getLength())
                    .as(kind.id())
                    .isGreaterThan(2);
            assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        }
        assertThat(parse(new PlotExport(PlotKind.S11.build(input), 640, 420).toSvg())
                        .getDocumentElement()
                        .getTextContent())
                .contains("=1+1 <b>&\"x\",");
    }

    @Test
    void everyPlotIsARectangularTable() throws IOException {
        for (PlotKind kind : PlotKind.values()) {
            List<CSVRecord> rows = rows(build(kind));
            assertThat(rows)
                    .as(kind.id())
                    .hasSizeGreaterThan(1)
                    .allMatch(row -> row.size() == rows.getFirst().size());
        }
    }

    @Test
    void aTableIsInHertzAndHoldsNoFormula() throws IOException {
        List<CSVRecord> rows = rows(PlotKind.PHASE.build(input));
        assertThat(rows.getFirst()).containsExactly("Frequency (Hz)", "Cavity (°)", "'" + HOSTILE + " (°)");
        assertThat(rows.get(1).get(0)).isEqualTo("2300000000");
        assertThat(Double.parseDouble(rows.get(1).get(1)))
                .isCloseTo(Math.toDegrees(result.network().s11(0).getArgument()), within(1e-9));
    }

    @Test
    void aPngShowsTheModeWithItsSignsOnTheRightSides() throws IOException {
        byte[] png = new PlotExport(PlotKind.MODE.build(input), 400, 400).toPng(2);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(image.getWidth()).isEqualTo(800);
        assertThat(image.getRGB(300, 250) & 0xFFFFFF).isEqualTo(ColourScale.SIGNED.rgb(0));
        assertThat(image.getRGB(500, 250) & 0xFFFFFF).isEqualTo(ColourScale.SIGNED.rgb(1));
    }

    private static List<CSVRecord> rows(Plot plot) throws IOException {
        try (CSVParser parser = CSVParser.parse(PlotCsv.of(plot), CSVFormat.RFC4180)) {
            return parser.getRecords();
        }
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private Plot build(PlotKind kind) {
        Plot plot = kind.build(input);
        return plot instanceof MessagePlot ? kind.build(Antennas.input(Antennas.ARRAY.withName(HOSTILE))) : plot;
    }
}
