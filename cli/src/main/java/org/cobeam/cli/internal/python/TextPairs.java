package org.cobeam.cli.internal.python;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keys with texts, in order; a key may repeat. Each key and text travels as its length and its UTF-8 bytes. */
final class TextPairs {
    private final List<Map.Entry<String, String>> pairs = new ArrayList<>();

    static TextPairs read(ByteBuffer body) {
        TextPairs read = new TextPairs();
        while (body.hasRemaining()) {
            read.add(text(body), text(body));
        }
        return read;
    }

    private static String text(ByteBuffer body) {
        byte[] bytes = new byte[body.getInt()];
        body.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    TextPairs add(String key, Object value) {
        pairs.add(Map.entry(key, value.toString()));
        return this;
    }

    List<String> all(String key) {
        return pairs.stream()
                .filter(pair -> pair.getKey().equals(key))
                .map(Map.Entry::getValue)
                .toList();
    }

    Optional<String> first(String key) {
        return all(key).stream().findFirst();
    }

    byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Map.Entry<String, String> pair : pairs) {
            for (String text : List.of(pair.getKey(), pair.getValue())) {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                out.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(bytes.length)
                        .array());
                out.writeBytes(bytes);
            }
        }
        return out.toByteArray();
    }
}
