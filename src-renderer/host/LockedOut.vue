<template>
  <div class="locked-out" role="alert">
    <h1>This page needs its link</h1>
    <p>Open the link that <code>nusselt serve</code> printed, with its token. Each library and port has its own.</p>
  </div>
</template>

<style scoped>
.locked-out {
  position: fixed;
  inset: 0;
  z-index: 1000;
  display: grid;
  place-content: center;
  gap: 8px;
  text-align: center;
  background: Canvas;
}
</style>
