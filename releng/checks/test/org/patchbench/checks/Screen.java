package org.patchbench.checks;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Takes screenshots for a person to look at. */
final class Screen {
    private static final Path FOLDER = Path.of("../../.build/screenshots");
    private static final int PAINTING_MILLIS = 3000;

    private Screen() {}

    static void save(String name) throws IOException {
        try {
            Robot robot = new Robot();
            robot.delay(PAINTING_MILLIS);
            ImageIO.write(
                    robot.createScreenCapture(
                            new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())),
                    "png",
                    Files.createDirectories(FOLDER).resolve(name + ".png").toFile());
        } catch (AWTException e) {
            throw new IOException("Cannot read the screen", e);
        }
    }
}
