# One reads every inbound partition, and the other stands by. They store nothing.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: veghe-sequencer
spec:
  replicas: 2
  selector:
    matchLabels: &labels
      app.kubernetes.io/name: veghe
      app.kubernetes.io/component: sequencer
  template:
    metadata:
      labels: *labels
      annotations: { prometheus.io/scrape: 'true', prometheus.io/port: '9464' }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise set variables named after the services, such as VEGHE_PORT.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: veghe
          image: veghe
          env:
            - { name: VEGHE_ROLE, value: sequencer }
          envFrom:
            - configMapRef: { name: veghe-settings }
            - secretRef: { name: veghe-secrets }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: metrics, containerPort: 9464 }
          startupProbe:
            httpGet: { path: /health, port: http }
            failureThreshold: 12
          livenessProbe:
            httpGet: { path: /health, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            timeoutSeconds: 5
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
