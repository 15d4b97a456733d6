package org.cobeam.scenario.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small files in the binary formats, from their specifications. */
final class SampleFiles {
    static final long START_S = 1_700_000_000;
    /** Three packets 10 ms apart: 80 bytes from 192.0.2.1, then 1400 and 900 bytes to it, the last with a VLAN tag. */
    private static final int[] SIZES = {80, 1400, 900};

    private SampleFiles() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(entries).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(START_S * 1000);
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
        return packed.toByteArray();
    }

    /** Returns the parts of a workbook whose sheets S1, S2 and so on hold these comma-separated rows. */
    static Map<String, byte[]> workbook(String... sheets) {
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, byte[]> parts = new TreeMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        for (int n = 1; n <= sheets.length; n++) {
            names.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(n, n, n));
            targets.append("<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>"
                    .formatted(n, office, n));
            parts.put(
                    "xl/worksheets/sheet" + n + ".xml",
                    bytes(sheet(sheets[n - 1].lines().toList())));
        }
        parts.put(
                "[Content_Types].xml",
                bytes("<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
                        + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>"));
        parts.put(
                "xl/workbook.xml",
                bytes("<workbook xmlns:r='" + office + "'><sheets>" + names + "</sheets></workbook>"));
        parts.put("xl/_rels/workbook.xml.rels", bytes("<Relationships>" + targets + "</Relationships>"));
        return parts;
    }

    private static String sheet(List<String> rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r='" + row + "'>");
            char column = 'A';
            for (String value : rows.get(row - 1).split(",", -1)) {
                String form = value.matches("-?[\\d.]+")
                        ? "<c r='%c%d'><v>%s</v></c>"
                        : "<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>";
                xml.append(form.formatted(column++, row, value));
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    /** Returns the first 40 bytes of an Ethernet frame. */
    private static byte[] frame(int packet) {
        int device = 0xc0000201;
        int server = 0xc6336407;
        ByteBuffer frame = ByteBuffer.allocate(40).position(12);
        if (packet == 2) {
            frame.putInt(0x81000005);
        }
        frame.putShort((short) 0x0800).putInt(0x45000000).putInt(0).putInt(0x40110000);
        return frame.putInt(packet == 0 ? device : server)
                .putInt(packet == 0 ? server : device)
                .array();
    }

    static byte[] pcap(ByteOrder order, boolean nanoseconds) {
        ByteBuffer out = ByteBuffer.allocate(24 + 56 * SIZES.length).order(order);
        out.putInt(nanoseconds ? 0xa1b23c4d : 0xa1b2c3d4).putShort((short) 2).putShort((short) 4);
        out.putLong(0).putInt(40).putInt(1);
        for (int packet = 0; packet < SIZES.length; packet++) {
            out.putInt((int) START_S).putInt((6 + packet) * (nanoseconds ? 10_000_000 : 10_000));
            out.putInt(40).putInt(SIZES[packet]).put(frame(packet));
        }
        return out.array();
    }

    /** The middle packet comes from a second interface, whose clock counts nanoseconds. */
    static byte[] pcapng(ByteOrder order) {
        ByteBuffer out = ByteBuffer.allocate(28 + 20 + 28 + 72 * SIZES.length).order(order);
        out.putInt(0x0a0d0d0a)
                .putInt(28)
                .putInt(0x1a2b3c4d)
                .putShort((short) 1)
                .putShort((short) 0)
                .putLong(-1)
                .putInt(28);
        out.putInt(1)
                .putInt(20)
                .putShort((short) 1)
                .putShort((short) 0)
                .putInt(40)
                .putInt(20);
        out.putInt(1).putInt(28).putShort((short) 1).putShort((short) 0).putInt(40);
        out.putShort((short) 9).putShort((short) 1).put(new byte[] {9, 0, 0, 0}).putInt(28);
        for (int packet = 0; packet < SIZES.length; packet++) {
            long ticks = (START_S * 100 + 6 + packet) * (packet == 1 ? 10_000_000 : 10_000);
            out.putInt(6)
                    .putInt(72)
                    .putInt(packet % 2)
                    .putInt((int) (ticks >> 32))
                    .putInt((int) ticks);
            out.putInt(40).putInt(SIZES[packet]).put(frame(packet)).putInt(72);
        }
        return out.array();
    }
}
