# A standing cluster. Push the image from deploy/docker to your registry and name it in both pods below. Then:
#   wolfepack keygen cluster.key
#   kubectl create secret generic wolfepack-key --from-file=cluster.key
#   kubectl create secret tls wolfepack-page --cert page.crt --key page.key
#   kubectl apply -f deploy/kubernetes/serve.yaml
#   export WOLFEPACK_TOKEN=$(kubectl exec wolfepack-server-0 -- cat /data/state/token)
#   kubectl port-forward wolfepack-server-0 8443
#
# Headless, because workers must connect to the pod's own address.
apiVersion: v1
kind: Service
metadata:
  name: wolfepack-server
spec:
  clusterIP: None
  selector: {app: wolfepack-server}
  ports:
    - {name: cluster, port: 2552}
    - {name: https, port: 8443}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: wolfepack-server
spec:
  serviceName: wolfepack-server
  replicas: 1
  selector:
    matchLabels: {app: wolfepack-server}
  template:
    metadata:
      labels: {app: wolfepack-server}
    spec:
      terminationGracePeriodSeconds: 120
      securityContext: {runAsNonRoot: true, fsGroup: 10001}
      containers:
        - name: server
          image: wolfepack:latest
          args:
            - serve
            - --listen=$(POD_IP):2552
            - --key=/keys/cluster.key
            - --state=/data/state
            - --http=0.0.0.0:8443
            - --http-cert=/page/tls.crt
            - --http-key=/page/tls.key
          env:
            - name: POD_IP
              valueFrom: {fieldRef: {fieldPath: status.podIP}}
          readinessProbe:
            httpGet: {path: /health, port: 8443, scheme: HTTPS}
            timeoutSeconds: 5
          resources:
            limits: {cpu: "4", memory: 16Gi}
          volumeMounts:
            - {name: key, mountPath: /keys, readOnly: true}
            - {name: page, mountPath: /page, readOnly: true}
            - {name: data, mountPath: /data}
      volumes:
        - {name: key, secret: {secretName: wolfepack-key, defaultMode: 0440}}
        - {name: page, secret: {secretName: wolfepack-page, defaultMode: 0440}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 20Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: wolfepack-standing-worker
spec:
  replicas: 4
  selector:
    matchLabels: {app: wolfepack-standing-worker}
  template:
    metadata:
      labels: {app: wolfepack-standing-worker}
    spec:
      securityContext: {runAsNonRoot: true, fsGroup: 10001}
      containers:
        - name: worker
          image: wolfepack:latest
          args: [worker, --join, "wolfepack-server:2552", --key, /keys/cluster.key]
          resources:
            limits: {cpu: "4", memory: 8Gi}
          volumeMounts:
            - {name: key, mountPath: /keys, readOnly: true}
      volumes:
        - {name: key, secret: {secretName: wolfepack-key, defaultMode: 0440}}
