package org.patchbench.model.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Design;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.project.AirLayer;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.CoverLayer;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.StackLayer;
import org.patchbench.model.project.Substrate;

/** Gives a converted layout the layers of its template, on the project's own substrates. */
record ConvertedStack(Design design, Layout made, Takeover fields) {
    /** Returns the list of shapes of each copper layer, by its name. */
    Function<String, List<DrawnShape>> addTo(DrawnLayout layout) {
        Map<String, List<DrawnShape>> shapes = new HashMap<>();
        List<String> thicknesses = new ArrayList<>(design.thicknessFields());
        boolean oneLaminate = made.stack().slabs().stream()
                        .filter(slab -> slab.role() == Slab.Role.LAMINATE)
                        .count()
                == 1;
        for (Layer layer : made.stack().layers()) {
            if (layer instanceof Slab slab) {
                layout.getLayers().add(slab(slab, thicknesses.removeFirst(), layout));
            } else {
                CopperLayer copper = ProjectFactory.eINSTANCE.createCopperLayer();
                copper.setName(layer.name());
                if (((Copper) layer).plane()) {
                    copper.setPlane(true);
                }
                // All copper of a template has the foil of the patch's substrate.
                if (!oneLaminate) {
                    copper.setFoil((Substrate) fields.holder("substrate.thickness"));
                }
                shapes.put(layer.name(), copper.getShapes());
                layout.getLayers().add(copper);
            }
        }
        return name -> Objects.requireNonNull(shapes.get(name));
    }

    private StackLayer slab(Slab slab, String thickness, DrawnLayout layout) {
        String owner = thickness.substring(0, thickness.lastIndexOf('.') + 1);
        String path =
                "layers[" + layout.getLayers().size() + "]." + (slab.role() == Slab.Role.LAMINATE ? "substrate." : "");
        if (slab.role() == Slab.Role.SPACER) {
            AirLayer air = ProjectFactory.eINSTANCE.createAirLayer();
            air.setThickness(Expression.parse(fields.variable(thickness, thickness, slab.thickness())));
            return air;
        }
        Stream.of("permittivity", "permittivityXY", "lossTangent", "thickness")
                .forEach(name -> fields.moved(owner + name, path + name));
        if (slab.role() == Slab.Role.COVER) {
            CoverLayer cover = ProjectFactory.eINSTANCE.createCoverLayer();
            cover.setPermittivity(fields.typed(fields.holder(thickness), Literals.COVER__PERMITTIVITY));
            cover.setLossTangent(fields.typed(fields.holder(thickness), Literals.COVER__LOSS_TANGENT));
            cover.setThickness(fields.typed(fields.holder(thickness), Literals.COVER__THICKNESS));
            return cover;
        }
        DielectricLayer laminate = ProjectFactory.eINSTANCE.createDielectricLayer();
        laminate.setSubstrate((Substrate) fields.holder(thickness));
        if (slab.block().isPresent()) {
            // A truncated substrate has the outline of the patch. Any wall of the shape goes to a layout that is
            // dropped.
            PatchDesign patch = (PatchDesign) design;
            SketchPen pen = new SketchPen(
                    new LayoutSketch(
                            ProjectFactory.eINSTANCE.createDrawnLayout(), fields, name -> laminate.getShapes()),
                    patch);
            patch.shape().sketch(pen.part("shape", patch.shape()));
        }
        return laminate;
    }
}
