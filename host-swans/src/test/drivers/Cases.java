import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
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

/** The driver of SwansDriverTest. Its argument is a file that names a case, so that it is compiled only once. */
public final class Cases {
    private static SwansNetwork network;
    private static String name;
    private static int runs;
    private static int received;
    private static int outOfOrder;
    private static long lastArrivalNs;

    private enum Letter {
        A,
        B
    }

    public static void main(String[] args) {
        // As SWANS's own drivers do, this one prints an exception and goes on.
        try {
            name = new String(Files.readAllBytes(Paths.get(args[0])), "UTF-8");
            network = SwansNetwork.open("cases.yaml");
            start();
        } catch (Exception e) {
            e.printStackTrace();
        }
    }

    private static void start() throws Exception {
        Node server = new Node(1);
        Node cell = new Node(2);
        Node user = new Node(3);
        network.attachServer(server.ip);
        network.attachCell(cell.ip, 0);
        network.attachUser(user.ip, 0);
        network.attachUser(new Node(4).ip, 1);
        JistAPI.runAt(new Tally(), JistAPI.END);
        switch (name) {
            case "burst":
                for (int number = 0; number < 500; number++) {
                    server.send(number, user.address);
                    JistAPI.sleep(1);
                }
                break;
            case "uplink":
                network.setUplink(3 * Constants.MILLI_SECOND, 1.024e6);
                network.setWireDelay(5 * Constants.MILLI_SECOND);
                user.send(0, server.address);
                break;
            case "broadcast":
            case "throw in a handler":
                cell.send(0, NetAddress.ANY);
                break;
            case "last slot":
                JistAPI.sleep(network.endNs() - 1500 * Constants.MICRO_SECOND);
                server.send(0, user.address);
                break;
            case "language":
                network.record("text_length", modernText().length());
                break;
            case "fresh":
                network.record("runs", ++runs);
                network.record("draw", Constants.random.nextDouble());
                break;
            case "exit":
                System.exit(3);
                break;
            case "end early":
                JistAPI.endAt(network.endNs());
                break;
            case "no such user":
                network.attachUser(new Node(5).ip, 2);
                break;
            case "proxy":
                network.attachServer(new Node(5).ip.getProxy());
                break;
            case "no such address":
                server.send(0, new NetAddress(99));
                break;
            case "second network":
                SwansNetwork.open("cases.yaml");
                break;
            case "bad metric":
                network.record("Round trip", 1);
                break;
            default:
                break;
        }
    }

    private static String modernText() throws Exception {
        List<Letter> letters = new ArrayList<>();
        for (Letter letter : Letter.values()) {
            letters.add(letter);
        }
        final StringWriter text = new StringWriter();
        try (AutoCloseable last = new AutoCloseable() {
            @Override
            public void close() {
                text.write("closed");
            }
        }) {
            text.write(letters.toString());
        }
        return text.toString();
    }

    private static final class Node implements TransInterface.SocketHandler {
        final NetAddress address;
        final NetIp ip;
        final TransUdp udp = new TransUdp();

        Node(int number) {
            address = new NetAddress(number);
            Mapper protocols = new Mapper(new int[] {Constants.NET_PROTOCOL_UDP});
            ip = new NetIp(address, protocols, new PacketLoss.Zero(), new PacketLoss.Zero());
            ip.setProtocolHandler(Constants.NET_PROTOCOL_UDP, udp.getProxy());
            udp.setNetEntity(ip.getProxy());
            udp.addSocketHandler(1, this);
        }

        void send(int number, NetAddress to) {
            Message message = new MessageBytes(ByteBuffer.allocate(100).putInt(number).array());
            udp.getProxy().send(message, to, 1, 1, Constants.NET_PRIORITY_NORMAL);
        }

        @Override
        public void receive(Message message, NetAddress from, int port) {
            if (name.equals("throw in a handler")) {
                throw new ArithmeticException("in a handler");
            }
            outOfOrder += ByteBuffer.wrap(((MessageBytes) message).getBytes()).getInt() == received++ ? 0 : 1;
            lastArrivalNs = JistAPI.getTime();
        }
    }

    private static final class Tally implements Runnable {
        @Override
        public void run() {
            if (name.equals("throw at the end")) {
                throw new ArithmeticException("at the end");
            }
            network.record("received", received);
            network.record("out_of_order", outOfOrder);
            network.record("last_arrival_ns", lastArrivalNs);
        }
    }
}
