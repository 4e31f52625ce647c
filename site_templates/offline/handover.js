/** Has the waiting edition take over. If it is slow to, the old one goes on and the page opens all the same. */
(() => {
  const workers = navigator.serviceWorker;
  workers.addEventListener("controllerchange", () => location.reload());
  workers.ready.then(({ waiting }) => (waiting ? waiting.postMessage("adopt") : location.reload()));
  setTimeout(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => location.reload();
    workers.controller?.postMessage("stay", [channel.port2]);
  }, 4000);
})();
