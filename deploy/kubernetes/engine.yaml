# The banks spread over the engines. A volume keeps the stored snapshots and saves a rebuild.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: veghe-engine
spec:
  replicas: 2
  serviceName: veghe-engine
  selector:
    matchLabels: &labels
      app.kubernetes.io/name: veghe
      app.kubernetes.io/component: engine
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
            - { name: VEGHE_ROLE, value: engine }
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
  name: veghe-engine
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: veghe
    app.kubernetes.io/component: engine
  ports:
    - { name: http, port: 8080, targetPort: http }
