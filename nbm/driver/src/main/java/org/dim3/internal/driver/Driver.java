package org.dim3.internal.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.windows.OnShowing;

/** Plays one visit when Gephi's window opens, and leaves the verdict in a file for nbm/runtime-test. */
@OnShowing
public final class Driver implements Runnable {
    @Override
    public void run() {
        Path folder = Path.of(System.getProperty("dim3.test.folder"));
        String visit = System.getProperty("dim3.test.visit");
        new Thread(() -> report(folder.resolve(visit), play(folder, visit)), "Runtime test").start();
    }

    private static String play(Path folder, String visit) {
        try {
            if (visit.equals("first")) {
                new Visits(folder).first();
            } else if (visit.equals("second")) {
                new Visits(folder).second();
            } else {
                new FigureVisit(folder).play();
            }
            return "passed";
        } catch (RuntimeException | AssertionError | LinkageError e) {
            Logger.getLogger(Driver.class.getName()).log(Level.INFO, "The visit failed", e);
            return e.toString();
        }
    }

    private static void report(Path file, String verdict) {
        try {
            Path draft = Files.writeString(file.resolveSibling("draft"), verdict);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
