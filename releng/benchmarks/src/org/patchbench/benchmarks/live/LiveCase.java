package org.patchbench.benchmarks.live;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Subject;

/** An antenna with six variables. */
public enum LiveCase {
    U_SLOT("U-slot", "shape.length shape.width shape.slotX shape.slotLength shape.slotSpan shape.slotWidth", """
            <substrate name="Air" permittivity="1" lossTangent="0" thickness="4 mm"/>
            <antenna name="U-slot" substrate="Air" frequency="5.5 GHz">
              <shape xsi:type="pb:USlot" length="21.8 mm" width="30 mm" slotX="-7.5 mm" slotLength="16.6 mm"
                  slotSpan="10 mm" slotWidth="1.6 mm"/>
              <feed xsi:type="pb:Probe" x="0 mm" diameter="1.27 mm"/>
              <sweep start="4.4 GHz" stop="6.6 GHz"/>
              <requirements start="5.15 GHz" stop="5.85 GHz" returnLoss="10 dB" gain="7 dBi"/>
            </antenna>
            """),
    E_PATCH("E-patch", "L W slot apart h x", """
            <substrate name="Air" permittivity="1" lossTangent="0" thickness="h"/>
            <variable name="h" value="11 mm"/>
            <layout name="E-patch" frequency="2.35 GHz">
              <variable name="L" value="50 mm"/>
              <variable name="W" value="76 mm"/>
              <variable name="slot" value="40 mm"/>
              <variable name="apart" value="9 mm"/>
              <variable name="x" value="-16 mm"/>
              <copper name="ground" plane="true"/>
              <dielectric substrate="Air"/>
              <copper name="patch">
                <rectangle length="L" width="W"/>
                <rectangle cut="true" x="(slot - L) / 2 - 1 mm" y="apart" length="slot + 2 mm" width="6 mm"/>
                <rectangle cut="true" x="(slot - L) / 2 - 1 mm" y="-apart" length="slot + 2 mm" width="6 mm"/>
              </copper>
              <probe x="x" diameter="1.27 mm" from="ground" to="patch"/>
              <sweep start="1.9 GHz" stop="2.8 GHz"/>
            </layout>
            """),
    STACK("Stacked patches", "lower width upper wide gap x", """
            <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
            <layout name="Stacked" frequency="2.44 GHz">
              <variable name="lower" value="29.4 mm"/>
              <variable name="width" value="22 mm"/>
              <variable name="upper" value="37 mm"/>
              <variable name="wide" value="40 mm"/>
              <variable name="gap" value="11 mm"/>
              <variable name="x" value="-12 mm"/>
              <copper name="ground" plane="true"/>
              <dielectric substrate="FR-4"/>
              <copper name="driven"><rectangle length="lower" width="width"/></copper>
              <air thickness="gap"/>
              <copper name="upper"><rectangle length="upper" width="wide"/></copper>
              <dielectric substrate="FR-4"/>
              <probe x="x" diameter="1.27 mm" from="ground" to="driven"/>
              <sweep start="2.1 GHz" stop="2.8 GHz"/>
              <requirements start="2400 MHz" stop="2483.5 MHz" returnLoss="10 dB" gain="7 dBi"/>
            </layout>
            """),
    CUT_CORNERS(
            "Cut corners on a board",
            "shape.length shape.width shape.cornerCut feed.x board.length substrate.thickness",
            """
            <substrate name="PTFE" permittivity="2.2" lossTangent="0.0009" thickness="3.175 mm"/>
            <antenna name="Cut corners" substrate="PTFE" frequency="2.43 GHz">
              <shape xsi:type="pb:Rectangle" length="39 mm" width="39 mm" cornerCut="5 mm"/>
              <feed xsi:type="pb:Probe" x="-10 mm" diameter="1.27 mm"/>
              <board length="75 mm" width="75 mm"/>
              <sweep start="2.15 GHz" stop="2.75 GHz"/>
            </antenna>
            """),
    OUTLINE("Free outline with a hole", "a b c d r x", """
            <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
            <layout name="Outline" frequency="2.4 GHz">
              <variable name="a" value="14 mm"/>
              <variable name="b" value="17 mm"/>
              <variable name="c" value="16 mm"/>
              <variable name="d" value="11 mm"/>
              <variable name="r" value="4 mm"/>
              <variable name="x" value="-7 mm"/>
              <copper name="ground" plane="true"/>
              <dielectric substrate="FR-4"/>
              <copper name="patch">
                <polygon>
                  <point x="-a" y="-b"/><point x="d" y="-b + 2 mm"/><point x="c" y="1 mm"/><point x="d" y="b"/>
                  <point x="-a" y="b - 3 mm"/>
                </polygon>
                <circle cut="true" x="2 mm" y="1 mm" radius="r"/>
              </copper>
              <probe x="x" diameter="1.27 mm" from="ground" to="patch"/>
              <sweep start="2.1 GHz" stop="2.75 GHz"/>
            </layout>
            """);

    private static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
            %s</pb:Project>
            """;

    private final String title;
    private final String variables;
    private final String elements;

    LiveCase(String title, String variables, String elements) {
        this.title = title;
        this.variables = variables;
        this.elements = elements;
    }

    public String title() {
        return title;
    }

    public Subject antenna() throws IOException {
        byte[] text = PROJECT.formatted(elements).getBytes(StandardCharsets.UTF_8);
        return Projects.subjects(ProjectFiles.read(new ByteArrayInputStream(text), title))
                .getFirst();
    }

    public Design design() throws IOException {
        return Designs.of(antenna());
    }

    public List<Parameter> parameters(Design design) {
        return Stream.of(variables.split(" "))
                .map(id -> Parameters.find(design, id).orElseThrow())
                .toList();
    }
}
