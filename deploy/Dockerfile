# From the repository's root: docker build -f deploy/Dockerfile -t veghe .

# The full image has a compiler, which better-sqlite3 needs where it cannot download its binary.
FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
# The install also builds, through the package's prepare script.
RUN npm ci --include=dev \
    && npm prune --omit=dev --ignore-scripts \
    && rm -rf node_modules/better-sqlite3/deps node_modules/better-sqlite3/build/Release/obj*

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/veghe.js /usr/local/bin/veghe \
    && install -d -o 1000 -g 1000 -m 700 /data

ENV NODE_ENV=production VEGHE_DATA=/data VEGHE_HOST=0.0.0.0
USER 1000:1000
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
    CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.VEGHE_PORT || 8080}/health/ready`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["veghe"]
CMD ["serve"]
