<template><div class="view" /></template>
