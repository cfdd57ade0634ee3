# The API, the dashboard and alert delivery. Its volume also holds the tokens and unsent messages.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: veghe-api
spec:
  replicas: 1
  serviceName: veghe-api
  selector:
    matchLabels: &labels
      app.kubernetes.io/name: veghe
      app.kubernetes.io/component: api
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
            - { name: VEGHE_ROLE, value: api }
            # One ingress stands in front of the service.
            - { name: VEGHE_TRUST_PROXY, value: '1' }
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
            requests: { cpu: '1', memory: 4Gi }
            limits: { memory: 4Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: data, mountPath: /data }
      volumes:
        - { name: tmp, emptyDir: {} }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 50Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: veghe-api
spec:
  selector:
    app.kubernetes.io/name: veghe
    app.kubernetes.io/component: api
  ports:
    - { name: http, port: 80, targetPort: http }
