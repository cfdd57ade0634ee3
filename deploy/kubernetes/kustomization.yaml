# Kafka and Redis are the bank's own. Set the image and settings.env, create the secret
# "veghe-secrets" with VEGHE_KAFKA_PASSWORD and VEGHE_REDIS_PASSWORD, then: kubectl apply -k .
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - sequencer.yaml
  - engine.yaml
  - api.yaml
images:
  - name: veghe
    newName: registry.example/veghe
    newTag: 0.1.0
configMapGenerator:
  - name: veghe-settings
    envs: [settings.env]
