// A browser cannot come Back to a page that answered a form, or reload it without sending the form again. So such a
// page takes the address of the one that the form was on.

const from = new URL(document.referrer || "/", location.href);
history.replaceState(null, "", from.origin === location.origin ? from : "/");

// The form that was refused is one step back, with what was written in it.
document.querySelector("#go-back")?.addEventListener("click", () => history.back());
