$(function () {
  $("h2").on("dblclick", function () {
    window.location = `${Report.root}owner?userID=${this.dataset.id}&months=12&sort=name`;
  });
});
