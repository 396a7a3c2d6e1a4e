# shellcheck shell=bash
# A standalone master with two workers, of each Spark line.
# shellcheck source=scripts/cluster/common.sh
source "${project:?}/scripts/cluster/common.sh"

# Policies are trained by the executors, and read back by them.
size+=(--set 'scenarios=[{name: policy, set: {operation.horizon: policy, ensemble.realizations: 2}}]')
embedded_run with-policy

for line in 3 4; do
  SPARK_HOME=$(spark_home "$line")
  export SPARK_HOME SPARK_DAEMON_MEMORY=512m SPARK_MASTER_OPTS=-Dspark.master.rest.enabled=false
  daemon=(--host 127.0.0.1 --port 0 --webui-port 0)
  start master.log "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.master.Master "${daemon[@]}"
  await grep -q 'elected leader' "$scratch/master.log"
  on_loopback_only "$pid"
  master=$(grep -Eom1 'spark://127.0.0.1:[0-9]+' "$scratch/master.log")
  for worker in a b; do
    start "$worker.log" "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.worker.Worker "${daemon[@]}" \
      --cores 1 --memory 1g --work-dir "$scratch/worker-$line$worker" "$master"
    await grep -q 'Successfully registered' "$scratch/$worker.log"
    on_loopback_only "$pid"
  done
  worker_pid=$pid

  # Speculation this eager repeats many tasks. Kryo is a common default of clusters.
  out=$scratch/standalone-$line
  start last.log "$project/scripts/hydrosweep-submit" --master "$master" --conf spark.ui.enabled=false \
    --conf spark.serializer=org.apache.spark.serializer.KryoSerializer --conf spark.speculation=true \
    --conf spark.speculation.quantile=0.1 --conf spark.speculation.multiplier=0.1 \
    --conf spark.speculation.minTaskRuntime=1ms --conf spark.speculation.efficiency.enabled=false \
    run "$study" "${size[@]}" --out "$out" --chunks 60
  await grep -rq 'Finished task .* in stage 1' "$scratch/worker-${line}b" --include stderr
  # The worker may have a short-lived helper beside its executor.
  kill -KILL "$(pgrep -o -P "$worker_pid" -f ExecutorBackend)"
  finish "$pid" || die "the run did not outlive its executor"
  said 'Lost executor'
  said 'Trained 2 policies'
  grep -q "\"spark_version\": \"$line\\." "$out/manifest.json" || die "the run did not use Spark $line"
  same_rows "$out"
  stop_all
  passed "standalone Spark $line, with a policy, and an executor killed"
done
