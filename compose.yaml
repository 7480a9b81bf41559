services:
  wordz:
    build: .
    restart: unless-stopped
    env_file: .env
    volumes:
      - data:/data
    # /healthz and /metrics, for this machine only.
    ports:
      - 127.0.0.1:8080:8080

volumes:
  data:
