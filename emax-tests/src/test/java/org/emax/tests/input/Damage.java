package org.emax.tests.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Seeded harm to a file. Text is in ISO 8859-1, which has a character for each byte. */
final class Damage {
    private static final List<String> SPLINTERS = List.of(
            "",
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "{",
            "}",
            "[",
            "]",
            ":",
            "<",
            ">",
            "&",
            "%",
            "#",
            "\0",
            "\1",
            "-1",
            "0",
            "1",
            "2",
            "9999",
            "9999999",
            "2000000000",
            "1e100",
            "-1e100",
            "1e999",
            "1e-999",
            "1.234",
            "1,234",
            "NaN",
            "null",
            "true",
            "END",
            "EOF",
            "id",
            "\\ud800",
            "<node/>",
            "<edge/>",
            "<!DOCTYPE a [",
            "\377\376");

    private Damage() {}

    /** Works on words, separators or whole lines, so that most of the damage gets past the first line. */
    static String toText(String original, Random random) {
        String text = original;
        for (int blows = 1 + random.nextInt(3); blows > 0 && !text.isEmpty(); blows--) {
            String boundary = random.nextInt(4) == 0 ? "(?<=\n)" : "(?<=[^\\w.])|(?=[^\\w.])";
            List<String> pieces = new ArrayList<>(List.of(text.split(boundary, -1)));
            int at = random.nextInt(pieces.size());
            String other = pieces.get(random.nextInt(pieces.size()));
            String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
            switch (random.nextInt(8)) {
                case 0 -> pieces.subList(at, pieces.size()).clear();
                case 1 -> pieces.remove(at);
                case 2 -> pieces.add(at, other);
                case 3 -> pieces.set(at, other);
                case 4 -> pieces.add(at, splinter);
                case 5 -> pieces.add(at, String.valueOf((char) random.nextInt(256)));
                default -> pieces.set(at, splinter);
            }
            text = String.join("", pieces);
        }
        return text;
    }

    static byte[] toBytes(byte[] original, Random random) {
        byte[] bytes = random.nextInt(8) == 0
                ? Arrays.copyOf(original, 1 + random.nextInt(original.length))
                : original.clone();
        for (int blows = random.nextInt(4); blows > 0; blows--) {
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt(256) : 127);
        }
        return bytes;
    }

    /** Harms the text of one member and packs the archive again, so that no checksum gives it away. */
    static byte[] toMember(byte[] archive, Random random) throws IOException {
        Map<String, String> members = members(archive);
        String victim = List.copyOf(members.keySet()).get(random.nextInt(members.size()));
        members.put(victim, toText(members.get(victim), random));
        return zip(members);
    }

    static Map<String, String> members(byte[] archive) throws IOException {
        Map<String, String> members = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                members.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
            }
        }
        return members;
    }

    static byte[] zip(Map<String, String> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(member.getValue().getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
