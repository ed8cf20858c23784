# One service's image. deploy/build-images builds all four with no container engine; see docs/operations/releases.md.
# The context is the service's folder in an unpacked release:
#   docker build -f deploy/Dockerfile -t keystead-auth-service:local services/auth-service
# Another base needs Java 17 or newer on its PATH. It cannot be Alpine, as the native cryptography libraries need glibc.
ARG BASE=docker.io/library/eclipse-temurin:25-jre
FROM ${BASE}
WORKDIR /app
COPY . .
USER 10001:10001
EXPOSE 8080 9090
ENTRYPOINT ["java", "@jvm.options", "-jar", "quarkus-run.jar"]
