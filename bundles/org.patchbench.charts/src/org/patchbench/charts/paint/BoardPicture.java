package org.patchbench.charts.paint;

import java.util.List;
import java.util.Optional;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.lands.Mounted;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;

/** A picture of the board from above, to scale. */
abstract class BoardPicture extends Picture {
    /** The least half width of a pad, in pixels, at which its part is named. */
    private static final double NAMED_PAD = 4;

    final PlotArtwork artwork;

    BoardPicture(Scene scene, TextMetrics metrics, Caption caption, PlotArtwork artwork, double aspect) {
        super(scene, metrics, caption, aspect);
        this.artwork = artwork;
    }

    abstract Mapping mapping();

    /** Shows all that there is. */
    abstract Window whole();

    @Override
    public void zoom(Spot spot, double alongX, double alongY) {
        double factor = tied(alongX, alongY);
        scene.view()
                .choose(
                        mapping().zoomed(spot, factor, factor),
                        Mapping.toScale(mapping().area(), whole()).window());
    }

    @Override
    public void drag(double right, double down) {
        scene.view().choose(mapping().panned(right, down), mapping().window());
    }

    @Override
    Optional<Window> window() {
        return Optional.of(mapping().window());
    }

    /** Axes of x and y round the part of the board that is in view. */
    final AxesFrame frame(TextMetrics metrics, Rect room, Axis length) {
        return new AxesFrame(
                metrics,
                room,
                length.named("x"),
                length.named("y"),
                scene.view().window(whole()),
                true);
    }

    /** The colour of a copper layer's edge, from above and from the side. */
    static Colour ink(PlotArtwork artwork, PlotArtwork.Sheet sheet, Palette palette) {
        int depth = artwork.drawn().reversed().indexOf(sheet);
        return depth <= 0 ? palette.copperEdge() : palette.trace(2 + depth);
    }

    /** The top copper's edge, what lies hidden under it in dashes, and all that stands on the layers. */
    void paintDetails(Surface surface) {
        Layout layout = artwork.layout();
        for (PlotArtwork.Sheet sheet : artwork.sheets().reversed()) {
            Colour ink = sheet.copper().plane() ? palette.text() : ink(artwork, sheet, palette);
            surface.outline(
                    sheet.equals(artwork.top()) ? Stroke.thin(ink) : Stroke.dashed(ink),
                    mapping().rings(sheet.rings()));
        }
        artwork.lands().forEach(land -> paintLand(surface, land));
        layout.walls().forEach(wall -> paintBar(surface, wall.line(), palette.text()));
        layout.vias().forEach(via -> paintPin(surface, via, palette.text()));
        layout.parts().forEach(part -> paintGap(surface, part.gap(), palette.text()));
        for (Hole hole : layout.holes()) {
            List<double[]> rim = List.of(Glyphs.circle(
                    mapping().spot(hole.centre()),
                    hole.diameter() / 2 * mapping().scale()));
            surface.fill(palette.background(), rim);
            surface.outline(Stroke.thin(palette.frame()), rim);
        }
        for (int i = 0; i < layout.ports().size(); i++) {
            Port port = layout.ports().get(i);
            Spot spot = mapping().spot(paintPort(surface, port)).moved(5, -3);
            if (layout.ports().size() > 1) {
                surface.text((i + 1 + " " + port.name()).strip(), spot, Anchor.BOTTOM_LEFT, palette.text());
            }
        }
    }

    /** One on a feed board is hidden behind the ground. Parts are named once there is room to tell them apart. */
    private void paintLand(Surface surface, Mounted.Land land) {
        List<double[]> rings = mapping().rings(land.copper().rings());
        if (land.layer().equals(artwork.top().copper().name())) {
            surface.fill(palette.copper(), rings);
            surface.outline(Stroke.thin(palette.copperEdge()), rings);
        } else {
            surface.outline(Stroke.dashed(palette.text()), rings);
        }
        land.vias().forEach(via -> paintPin(surface, via, palette.text()));
        land.hybrid()
                .ifPresent(body ->
                        surface.outline(Stroke.thin(palette.text()), mapping().rings(body.rings())));
        land.parts().forEach((reference, part) -> {
            paintGap(surface, new Gap(land.layer(), part.gap(), part.chip().padWidth()), palette.text());
            double half = part.chip().padWidth() / 2 * mapping().scale();
            if (half > NAMED_PAD) {
                surface.text(
                        reference,
                        mapping().spot(part.gap().middle()).moved(half + 2, -half),
                        Anchor.BOTTOM_LEFT,
                        palette.text());
            }
        });
    }

    /** Returns its place. */
    private Point paintPort(Surface surface, Port port) {
        return switch (port) {
            case Port.Probe probe -> {
                paintPin(surface, probe.pin(), palette.alarm());
                yield probe.pin().centre();
            }
            case Port.Line line -> {
                paintBar(surface, line.end(), palette.alarm());
                yield line.end().middle();
            }
            case Port.Across across -> {
                paintGap(surface, across.gap(), palette.alarm());
                yield across.gap().span().middle();
            }
        };
    }

    private void paintGap(Surface surface, Gap gap, Colour colour) {
        List<double[]> rings = mapping().rings(gap.region().rings());
        surface.fill(colour, rings);
        surface.outline(Stroke.thin(colour), rings);
    }

    private void paintBar(Surface surface, Segment bar, Colour colour) {
        surface.line(new Stroke(colour, 3, Stroke.Dash.SOLID), mapping().line(List.of(bar.from(), bar.to())));
    }

    private void paintPin(Surface surface, Via pin, Colour colour) {
        double radius = Math.max(2, pin.diameter() / 2 * mapping().scale());
        Spot centre = mapping().spot(pin.centre());
        surface.fill(palette.background(), List.of(Glyphs.circle(centre, radius + 1)));
        surface.fill(colour, List.of(Glyphs.circle(centre, radius)));
    }
}
