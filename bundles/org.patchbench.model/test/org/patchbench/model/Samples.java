package org.patchbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.project.Project;

/** Projects for tests. */
public final class Samples {
    /** The substrate is on line 4, the antenna on 5, then shape, feed, board and sweep. */
    public static final String WIFI = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pb:Project xmlns:pb="urn:patchbench:project"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm" conductor="copper"/>
              <antenna name="Wi-Fi µ" substrate="FR-4">
                <shape xsi:type="pb:Rectangle" length="28.6 mm" width="38 mm"/>
                <feed xsi:type="pb:Line" width="3.1 mm" inset="7 mm" gap="1 mm" length="15 mm"/>
                <board length="70 mm" width="70 mm"/>
                <sweep start="2.3 GHz" stop="2.6 GHz" points="401"/>
              </antenna>
            </pb:Project>
            """;

    private Samples() {}

    public static String everyElement() throws IOException {
        return ofFormat(2);
    }

    /** The file that uses every element of a format. */
    public static String ofFormat(int version) throws IOException {
        try (InputStream stream = Samples.class.getResourceAsStream("format-" + version + ".patchbench")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    /** The Wi-Fi project with some of its text replaced. */
    public static String wifiWith(String old, String replacement) {
        assertThat(WIFI).contains(old);
        return WIFI.replace(old, replacement);
    }

    public static Project read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Project read(byte[] bytes) throws IOException {
        return ProjectFiles.read(new ByteArrayInputStream(bytes), "a.patchbench");
    }

    public static String text(Project project) throws IOException {
        return new String(ProjectFiles.toBytes(project), StandardCharsets.UTF_8);
    }

    public static EditingDomain domain() {
        return new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
    }
}
