FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE /app/data/NOTICE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/locales locales
RUN mkdir /data && chown node:node /data
ENV NODE_ENV=production DATABASE_URL=/data/wordz.db HOST=0.0.0.0 PORT=8080
# An empty setting from the host, such as PORT=, wipes the value above. Wordz then finds it in .env.
RUN env | grep -E '^(NODE_ENV|DATABASE_URL|HOST|PORT)=' > .env
USER node
EXPOSE 8080
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 8080}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["node", "/app/dist/bin/wordz.js"]
CMD ["start"]
