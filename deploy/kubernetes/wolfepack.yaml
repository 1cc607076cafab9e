# Push the image from deploy/docker to your registry and name it in both pods below. Then:
#   wolfepack keygen cluster.key
#   kubectl create secret generic wolfepack-key --from-file=cluster.key
#   kubectl create configmap wolfepack-instance --from-file=instance.vrp=FILE
#   kubectl apply -f deploy/kubernetes/wolfepack.yaml
#   kubectl logs -f job/wolfepack-coordinator
#
# Headless, because workers must connect to the pod's own address.
apiVersion: v1
kind: Service
metadata:
  name: wolfepack-coordinator
spec:
  clusterIP: None
  selector: {app: wolfepack-coordinator}
  ports:
    - {name: cluster, port: 2552}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: wolfepack-data
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 20Gi}
---
apiVersion: batch/v1
kind: Job
metadata:
  name: wolfepack-coordinator
spec:
  backoffLimit: 20
  podReplacementPolicy: Failed
  podFailurePolicy:
    rules:
      - action: Ignore
        onPodConditions: [{type: DisruptionTarget, status: "True"}]
      # Bad input, or a proof that there is no solution: another try would end the same way.
      - action: FailJob
        onExitCodes: {operator: In, values: [2, 3]}
  template:
    metadata:
      labels: {app: wolfepack-coordinator}
    spec:
      restartPolicy: Never
      terminationGracePeriodSeconds: 120
      securityContext: {runAsNonRoot: true, fsGroup: 10001}
      containers:
        - name: coordinator
          image: wolfepack:latest
          # An evicted solve exits 0 with its best solution, but must count as failed to be resumed.
          command:
            - sh
            - -c
            - |
              wolfepack solve /input/instance.vrp --listen "$POD_IP:2552" --key /keys/cluster.key \
                --checkpoint /data/checkpoint --out /data/best.sol &
              trap 'kill $!; wait $!; exit 143' TERM
              wait $!
          env:
            - name: POD_IP
              valueFrom: {fieldRef: {fieldPath: status.podIP}}
          resources:
            limits: {cpu: "4", memory: 16Gi}
          volumeMounts:
            - {name: key, mountPath: /keys, readOnly: true}
            - {name: instance, mountPath: /input, readOnly: true}
            - {name: data, mountPath: /data}
      volumes:
        - {name: key, secret: {secretName: wolfepack-key, defaultMode: 0440}}
        - {name: instance, configMap: {name: wolfepack-instance}}
        - {name: data, persistentVolumeClaim: {claimName: wolfepack-data}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: wolfepack-worker
spec:
  replicas: 4
  selector:
    matchLabels: {app: wolfepack-worker}
  template:
    metadata:
      labels: {app: wolfepack-worker}
    spec:
      securityContext: {runAsNonRoot: true, fsGroup: 10001}
      containers:
        - name: worker
          image: wolfepack:latest
          args: [worker, --join, "wolfepack-coordinator:2552", --key, /keys/cluster.key]
          resources:
            limits: {cpu: "4", memory: 8Gi}
          volumeMounts:
            - {name: key, mountPath: /keys, readOnly: true}
      volumes:
        - {name: key, secret: {secretName: wolfepack-key, defaultMode: 0440}}
