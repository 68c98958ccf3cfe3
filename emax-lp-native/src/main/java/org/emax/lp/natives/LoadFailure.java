package org.emax.lp.natives;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Turns the linker's refusal of an intact library into a cause and a remedy. */
final class LoadFailure {
    private LoadFailure() {}

    static String explain(Path library, Platform platform, LinkageError error) {
        if (forbidsPrograms(library, mounts())) {
            return "cannot load " + library + ": its file system is mounted noexec. " + LibraryCache.REMEDY;
        }
        String detail = String.join(
                " ", String.valueOf(error.getMessage()).lines().limit(2).toList());
        return "cannot load " + library + " (" + detail + "). " + platform.runtimeAdvice();
    }

    /** Reads the lines of a mount table, in which the last mount above a file is the one that holds it. */
    static boolean forbidsPrograms(Path file, List<String> mounts) {
        boolean forbidden = false;
        for (String mount : mounts) {
            String[] fields = mount.split(" ", -1);
            if (fields.length > 3 && file.startsWith(fields[1].replace("\\040", " "))) {
                forbidden = List.of(fields[3].split(",", -1)).contains("noexec");
            }
        }
        return forbidden;
    }

    private static List<String> mounts() {
        try {
            return Files.readAllLines(Path.of("/proc/self/mounts"));
        } catch (IOException notLinux) {
            return List.of();
        }
    }
}
