package dev.spandrel.gateway.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** Takes one SMTP session on loopback, and keeps what it heard in clear apart from what it heard encrypted. */
final class LocalMailServer implements AutoCloseable {
    final List<String> inClear = new CopyOnWriteArrayList<>();
    final List<String> encrypted = new CopyOnWriteArrayList<>();

    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final DeliverySettings.Security security;
    private final SSLContext tls;

    LocalMailServer(DeliverySettings.Security security, SSLContext tls) throws IOException {
        this.security = security;
        this.tls = tls;
        Thread thread = new Thread(this::serve);
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return listener.getLocalPort();
    }

    private void serve() {
        try (Socket plain = listener.accept()) {
            Socket socket = security == DeliverySettings.Security.TLS ? secured(plain) : plain;
            say(socket, "220 ready");
            converse(socket);
        } catch (IOException refusedByTheClient) {
            inClear.add("(hung up)");
        }
    }

    private void converse(Socket socket) throws IOException {
        boolean secure = socket instanceof SSLSocket;
        boolean offersTls = !secure && security == DeliverySettings.Security.STARTTLS;
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        boolean inMessage = false;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            (secure ? encrypted : inClear).add(line);
            if (inMessage && !line.equals(".")) {
                continue;
            }
            inMessage = line.equals("DATA");
            say(
                    socket,
                    switch (line.split(" ", 2)[0]) {
                        case "EHLO" -> "250-hello\r\n" + (offersTls ? "250-STARTTLS\r\n" : "") + "250 AUTH PLAIN";
                        case "STARTTLS" -> "220 go on";
                        case "AUTH" -> "235 welcome";
                        case "DATA" -> "354 go on";
                        case "QUIT" -> "221 bye";
                        default -> "250 done";
                    });
            if (line.equals("STARTTLS")) {
                converse(secured(socket));
                return;
            }
        }
    }

    private Socket secured(Socket plain) throws IOException {
        return tls.getSocketFactory().createSocket(plain, null, true);
    }

    private static void say(Socket socket, String text) throws IOException {
        socket.getOutputStream().write((text + "\r\n").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
