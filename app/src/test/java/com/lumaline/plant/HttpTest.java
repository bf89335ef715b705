package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpTest {
    @ParameterizedTest
    @CsvSource({"http, the connection ended without a proper answer.", "https, TLS failed ("})
    void aFarEndThatSpeaksNonsenseIsDescribedInPlainWords(String scheme, String trouble) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            CompletableFuture<Socket> accepted = CompletableFuture.supplyAsync(() -> {
                try {
                    Socket socket = server.accept();
                    socket.getOutputStream()
                            .write("Welcome to the line printer\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
                    return socket;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(scheme + "://127.0.0.1:" + server.getLocalPort()));
            assertThatThrownBy(() -> new Http(Optional.empty()).exchange(request, Duration.ofSeconds(30)))
                    .isInstanceOf(NotDelivered.class)
                    .hasMessageContaining("cannot be reached: " + trouble)
                    .hasMessageNotContaining("Exception");
            accepted.join().close();
        }
    }
}
