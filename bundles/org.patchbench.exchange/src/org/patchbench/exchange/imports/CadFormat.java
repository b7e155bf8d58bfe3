package org.patchbench.exchange.imports;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patchbench.exchange.artwork.SourceFile;

/** The kinds of file that describe a board, known by their content. */
enum CadFormat {
    KICAD_BOARD("\\A\\s*(#.*\\n\\s*){0,50}\\(\\s*kicad_pcb\\b"),
    KICAD_FOOTPRINT("\\A\\s*(#.*\\n\\s*){0,50}\\(\\s*(footprint|module)\\s"),
    DXF("\\AAutoCAD Binary DXF|(?mi)^[ \\t]{0,8}0[ \\t]{0,8}\\n[ \\t]{0,8}SECTION\\b"),
    STACK("\\AStack-up of |(?s)\\A\\s*\\{.{0,2000}\"(GeneralSpecs|GenerationSoftware)\""),
    GERBER(
            "[%*]\\s{0,4}(FS[LTD]?[AI][XNG]\\d|MO(MM|IN)\\*|ADD\\d)|(?m)^(%TF\\.|G04[ *]|[XY][-+XY\\d]{1,30}D0?[123]\\*)"),
    DRILL("(?mi)^[ \\t]{0,8}(M48\\s|T\\d{1,6}[FS\\d]{0,20}C[\\d.]|;.{0,20}Holesize \\d)");

    private static final Pattern ENDINGS = Pattern.compile(
            "(?i).*\\.(kicad_pcb|kicad_mod|dxf|dwg|zip|gbr|ger|gbx|art|pho|g[tb][ls]|gko|gm[1l]?|g\\d{1,2}|gbrjob|drl|drd|xln|exc|top|bot|cmp|sol|oln)");

    private final Pattern sign;

    CadFormat(String sign) {
        this.sign = Pattern.compile(sign);
    }

    static Optional<CadFormat> of(byte[] head) {
        String text = new SourceFile("", head).head();
        return Stream.of(values())
                .filter(format -> format.sign.matcher(text).find())
                .findFirst();
    }

    static boolean isNamedLikeOne(String name) {
        return ENDINGS.matcher(name).matches();
    }
}
