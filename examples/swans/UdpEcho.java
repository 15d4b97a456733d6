import java.nio.ByteBuffer;
import jist.runtime.JistAPI;
import jist.swans.Constants;
import jist.swans.misc.Mapper;
import jist.swans.misc.Message;
import jist.swans.misc.MessageBytes;
import jist.swans.net.NetAddress;
import jist.swans.net.NetIp;
import jist.swans.net.PacketLoss;
import jist.swans.trans.TransInterface;
import jist.swans.trans.TransUdp;
import org.cobeam.swans.SwansNetwork;

/**
 * A server sends every user a datagram each 2 ms, and the user answers with the datagram's time stamp.
 *
 * <pre>./cobeam swans examples/swans/UdpEcho.java examples/swans/udp.yaml</pre>
 */
public final class UdpEcho {
    static final int PORT = 7;
    static final int DATAGRAM_BYTES = 1200;
    static final long INTERVAL_NS = 2 * Constants.MILLI_SECOND;
    /** The server falls silent this long before the end, so that the last answers can arrive. */
    static final long DRAIN_NS = 100 * Constants.MILLI_SECOND;

    static SwansNetwork network;
    static int sent;
    static int answered;

    public static void main(String[] args) {
        network = SwansNetwork.open(args[0]);
        network.setUplink(4 * Constants.MILLI_SECOND, 10e6);
        network.setWireDelay(Constants.MILLI_SECOND);

        Node server = new Node(new NetAddress(new byte[] {10, 0, 0, 1}));
        network.attachServer(server.ip);
        server.udp.addSocketHandler(PORT, new Stopwatch());
        for (int user = 0; user < network.users(); user++) {
            Node phone = new Node(new NetAddress(0x0a010001 + user));
            network.attachUser(phone.ip, user);
            phone.udp.addSocketHandler(PORT, new Echo(phone));
            JistAPI.runAt(new Sender(server, phone), 0);
        }
        JistAPI.runAt(new Tally(), JistAPI.END);
    }

    /** A plain SWANS stack: UDP over IP. */
    static final class Node {
        final NetAddress address;
        final NetIp ip;
        final TransUdp udp = new TransUdp();

        Node(NetAddress address) {
            this.address = address;
            Mapper protocols = new Mapper(new int[] {Constants.NET_PROTOCOL_UDP});
            ip = new NetIp(address, protocols, new PacketLoss.Zero(), new PacketLoss.Zero());
            ip.setProtocolHandler(Constants.NET_PROTOCOL_UDP, udp.getProxy());
            udp.setNetEntity(ip.getProxy());
        }

        void send(Message message, NetAddress to) {
            udp.getProxy().send(message, to, PORT, PORT, Constants.NET_PRIORITY_NORMAL);
        }
    }

    static final class Sender implements Runnable {
        final Node from;
        final Node to;

        Sender(Node from, Node to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public void run() {
            long nowNs = JistAPI.getTime();
            from.send(
                    new MessageBytes(
                            ByteBuffer.allocate(DATAGRAM_BYTES).putLong(nowNs).array()),
                    to.address);
            sent++;
            if (nowNs + INTERVAL_NS < network.endNs() - DRAIN_NS) {
                JistAPI.runAt(this, nowNs + INTERVAL_NS);
            }
        }
    }

    static final class Echo implements TransInterface.SocketHandler {
        final Node node;

        Echo(Node node) {
            this.node = node;
        }

        @Override
        public void receive(Message message, NetAddress from, int port) {
            node.send(new MessageBytes(((MessageBytes) message).getBytes(), 0, Long.BYTES), from);
        }
    }

    static final class Stopwatch implements TransInterface.SocketHandler {
        @Override
        public void receive(Message message, NetAddress from, int port) {
            long sentNs = ByteBuffer.wrap(((MessageBytes) message).getBytes()).getLong();
            network.record("round_trip_ms", (JistAPI.getTime() - sentNs) / 1e6);
            answered++;
        }
    }

    static final class Tally implements Runnable {
        @Override
        public void run() {
            System.out.println(
                    network.scheme() + ", drop " + network.drop() + ": " + answered + " of " + sent + " answered");
        }
    }
}
