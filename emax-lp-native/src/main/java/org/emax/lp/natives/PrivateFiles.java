package org.emax.lp.natives;

import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;

/** Keeps other users from planting or swapping a library. Windows is left to the access lists of the user's profile. */
final class PrivateFiles {
    private static final int STICKY = 1 << 9;

    private PrivateFiles() {}

    /** Creates a folder that no other user can write to, rename or replace, and returns its path without links. */
    static Path createFolder(Path folder) throws IOException {
        if (!hasOwners(folder)) {
            return Files.createDirectories(folder).toRealPath();
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        Path real = folder.toRealPath();
        for (Path step = real; step != null; step = step.getParent()) {
            if (!hasTrustedOwner(step)) {
                throw new IOException(step + " belongs to another user, who could plant a library there");
            }
            // In a sticky folder, such as /tmp, others can add entries but cannot replace ours.
            boolean protectsEntries = !step.equals(real) && ((int) Files.getAttribute(step, "unix:mode") & STICKY) != 0;
            if (othersCanWrite(step) && !protectsEntries) {
                throw new IOException("other users can write to " + step + ", and could plant a library there");
            }
        }
        return real;
    }

    static boolean isPrivate(Path file) throws IOException {
        return !hasOwners(file) || (hasTrustedOwner(file) && !othersCanWrite(file));
    }

    private static boolean hasOwners(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static boolean hasTrustedOwner(Path path) throws IOException {
        return (int) Files.getAttribute(path, "unix:uid") == 0
                || Files.getOwner(path).equals(currentUser());
    }

    private static boolean othersCanWrite(Path path) throws IOException {
        PosixFileAttributes file = Files.readAttributes(path, PosixFileAttributes.class);
        // Many systems give each user a group of the same name, and let that group write by default.
        boolean ownGroup = file.group().getName().equals(file.owner().getName());
        return file.permissions().contains(OTHERS_WRITE) || (file.permissions().contains(GROUP_WRITE) && !ownGroup);
    }

    private static UserPrincipal currentUser() throws IOException {
        // A container's user often has no name to look up.
        Path process = Path.of("/proc/self");
        return Files.exists(process)
                ? Files.getOwner(process)
                : process.getFileSystem()
                        .getUserPrincipalLookupService()
                        .lookupPrincipalByName(System.getProperty("user.name"));
    }
}
