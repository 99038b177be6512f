# docker build -t highball .
# docker run --rm -p 127.0.0.1:8080:8080 -v highball:/data highball serve --open-practice

FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
# This brings .git along, from which the go command takes the version.
COPY . .
RUN CGO_ENABLED=0 go build -trimpath -ldflags="-s -w" -o /out/highball ./cmd/highball \
    && mkdir -p /out/data

FROM scratch
COPY --from=build /out/highball /highball
# A new volume takes its owner from this directory.
COPY --from=build --chown=65532:65532 /out/data /data
USER 65532:65532
WORKDIR /data
VOLUME /data
ENV HIGHBALL_ADDR=0.0.0.0:8080 HIGHBALL_DB=/data/highball.db SQLITE_TMPDIR=/data
EXPOSE 8080
# The server reads the whole database before it answers, so a large one takes a while to start.
HEALTHCHECK --start-period=1m CMD ["/highball", "health"]
ENTRYPOINT ["/highball"]
CMD ["serve"]
