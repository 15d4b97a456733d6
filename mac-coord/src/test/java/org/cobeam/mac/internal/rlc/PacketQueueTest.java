package org.cobeam.mac.internal.rlc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.mac.trace.PacketEvent;
import org.junit.jupiter.api.Test;

class PacketQueueTest {
    private final List<String> fates = new ArrayList<>();
    private final PacketQueue queue = new PacketQueue(1000, new PacketQueue.Listener() {
        private long offered;

        @Override
        public long offered(int bytes, long arrivalNs) {
            return offered++;
        }

        @Override
        public void resolved(
                long sequence, int bytes, long arrivalNs, long timeNs, PacketEvent.Outcome outcome, Object tag) {
            fates.add(sequence + " " + outcome + " at " + timeNs);
        }
    });

    @Test
    void aPacketIsDeliveredWithItsLastSegment() {
        queue.offer(250, 0, null);
        queue.offer(50, 0, null);
        for (int slot = 1; slot <= 3; slot++) {
            queue.resolve(queue.take(100, slot), true, slot);
        }
        assertThat(fates).containsExactly("0 DELIVERED at 3", "1 DELIVERED at 3");
    }

    @Test
    void aLostRangeDropsExactlyThePacketsThatItTouches() {
        for (int packet = 0; packet < 9; packet++) {
            queue.offer(100, 0, null);
        }
        queue.resolve(queue.take(100, 1), true, 1);
        queue.resolve(queue.take(150, 2), false, 2);
        queue.resolve(queue.take(150, 3), true, 3);
        assertThat(fates)
                .containsExactly("0 DELIVERED at 1", "1 LINK_FAILURE at 2", "2 LINK_FAILURE at 3", "3 DELIVERED at 3");
        assertThat(queue.pendingPackets()).isEqualTo(5);
    }

    @Test
    void theLimitDropsArrivals() {
        assertThat(queue.offer(1000, 0, null)).isTrue();
        assertThat(queue.offer(1, 7, null)).isFalse();
        assertThat(fates).containsExactly("1 QUEUE_FULL at 7");
    }
}
