services:
  wordz:
    build: .
    restart: unless-stopped
    env_file: .env
    environment:
      PORT: ${PORT:-8080}
    volumes:
      - data:/data
    # Only this machine can reach /healthz and /metrics.
    ports:
      - 127.0.0.1:${PORT:-8080}:${PORT:-8080}

volumes:
  data:
